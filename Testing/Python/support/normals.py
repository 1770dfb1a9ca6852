"""Layers, and how far triangles tilt from the exact normals of a surface."""
import numpy as np

from . import measures


def layer(normal, offset, thin, wide, growth=0.1):
    """The size is `thin` across a plane, and grows with the distance up to `wide`."""
    across = np.array(normal) / np.linalg.norm(normal)

    def metric(points):
        sizes = np.minimum(wide, thin + growth * abs(points @ across - offset))
        extra = (sizes**-2 - wide**-2)[:, None, None]
        return np.eye(3) / wide**2 + extra * np.outer(across, across)
    return metric


def sphere_normals(points):
    return points / np.linalg.norm(points, axis=-1, keepdims=True)


def torus_normals(points):
    return sphere_normals(points - sphere_normals(points * [1, 1, 0]))


def tilts(mesh, normals):
    """For each triangle, the largest angle in degrees to the normals at its corners."""
    facing = sphere_normals(measures.area_vectors(mesh))
    cosines = abs(np.einsum("tij,tj->ti", normals(mesh.corners), facing))
    return np.degrees(np.arccos(np.minimum(1, cosines.min(axis=1))))
