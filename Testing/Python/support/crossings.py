"""Finds triangles that pass through each other, without the code under test."""
import numpy as np
from scipy.spatial import cKDTree

from . import surfaces


def thin_pipe(around=48, wall=0.02):
    return surfaces.turned([(1 - wall, 0), (1, 0), (1, 2), (1 - wall, 2), (1 - wall, 0)], around)


def volume(a, b, c, d):
    return (np.cross(b - a, c - a) * (d - a)).sum(axis=1)


def count_piercings(mesh):
    """How often an edge passes through the inside of a triangle, by more than rounding."""
    corners = (mesh.corners - mesh.points[0]) / mesh.diagonal
    centres = corners.mean(axis=1)
    reach = 2 * np.linalg.norm(corners - centres[:, None], axis=2).max()
    pairs = cKDTree(centres).query_pairs(reach, output_type="ndarray")
    low, high = corners.min(axis=1), corners.max(axis=1)
    pairs = np.concatenate([pairs, pairs[:, ::-1]])
    pairs = pairs[(low[pairs[:, 0]] <= high[pairs[:, 1]]).all(axis=1)
                  & (low[pairs[:, 1]] <= high[pairs[:, 0]]).all(axis=1)]
    a, b, c = corners[pairs[:, 0]].transpose(1, 0, 2)
    count = 0
    for k in range(3):
        p, q = corners[pairs[:, 1], k], corners[pairs[:, 1], k - 1]
        signs = np.stack([volume(a, b, c, p), -volume(a, b, c, q), volume(q, p, a, b),
                          volume(q, p, b, c), volume(q, p, c, a)])
        count += ((signs > 1e-15).all(axis=0) | (signs < -1e-15).all(axis=0)).sum()
    return count
