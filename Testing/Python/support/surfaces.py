"""Test surfaces, and their exact distance functions."""
import numpy as np
from scipy.spatial import ConvexHull, Delaunay

from .meshes import Mesh, merged

TAU = 2 * np.pi


def sheet(position, columns, rows, jitter=0.0, seed=0):
    """position(u, v) over a grid on the unit square. Jitter moves the inner points."""
    random = np.random.default_rng(seed)
    nodes = np.stack(np.mgrid[:columns + 1, :rows + 1], axis=-1).astype(float)
    nodes[1:-1, 1:-1] += random.uniform(-jitter, jitter, nodes[1:-1, 1:-1].shape)
    ids = np.arange(nodes.size // 2).reshape(nodes.shape[:2])
    quads = np.stack([ids[:-1, :-1], ids[1:, :-1], ids[1:, 1:], ids[:-1, 1:]], -1).reshape(-1, 4)
    if jitter:
        turned = random.random(len(quads)) < 0.5
        quads[turned] = np.roll(quads[turned], 1, axis=1)
    u, v = (nodes / [columns, rows]).reshape(-1, 2).T
    points = np.column_stack(np.broadcast_arrays(*position(u, v))).astype(float)
    return Mesh(points, quads[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3))


def square(cells, jitter=0.0, seed=0):
    return sheet(lambda u, v: (u, v, 0), cells, cells, jitter, seed)


def revolved(profile, around, along, jitter=0.0, seed=0):
    """The surface of revolution of profile(v) = (radius, z)."""
    def position(u, v):
        radius, z = profile(v)
        return radius * np.cos(TAU * u), radius * np.sin(TAU * u), z
    return merged(sheet(position, around, along, jitter, seed))


def torus(around, along, jitter=0.0, seed=0, tube=0.4):
    return revolved(lambda v: (1 + tube * np.cos(TAU * v), tube * np.sin(TAU * v)),
                    around, along, jitter, seed)


def moebius(around, across):
    def position(u, v):
        radius, turn = 1 + 0.6 * (v - 0.5) * np.cos(np.pi * u), TAU * u
        return radius * np.cos(turn), radius * np.sin(turn), 0.6 * (v - 0.5) * np.sin(np.pi * u)
    return merged(sheet(position, around, across))


def off_torus(points, tube=0.4):
    return abs(np.hypot(np.linalg.norm(points[:, :2], axis=1) - 1, points[:, 2]) - tube)


def sphere(count, jitter=0.0, seed=0):
    """Points on a spiral, each moved by up to `jitter` times their spacing."""
    z = np.linspace(-1, 1, 2 * count + 1)[1::2]
    turn = np.arange(count) * TAU * (3 - np.sqrt(5)) / 2
    radii = np.sqrt(1 - z**2)
    points = np.column_stack([radii * np.cos(turn), radii * np.sin(turn), z])
    spacing = np.sqrt(2 * TAU / count)
    points += np.random.default_rng(seed).uniform(-jitter, jitter, points.shape) * spacing
    return hull_on_sphere(points)


def icosphere(levels):
    lift = np.r_[1, -1, np.resize([1, -1], 10) / np.sqrt(5)]
    flat = np.r_[np.zeros((2, 3)), ring(10, 2 / np.sqrt(5))]
    mesh = hull_on_sphere(flat + np.outer(lift, [0, 0, 1]))
    for _ in range(levels):
        middles = (mesh.corners + np.roll(mesh.corners, 1, axis=1)).reshape(-1, 3)
        mesh = hull_on_sphere(np.r_[mesh.points, np.unique(middles, axis=0)])
    return mesh


def hull_on_sphere(points):
    points = points / np.linalg.norm(points, axis=1)[:, None]
    faces = ConvexHull(points).simplices
    return Mesh(points, np.where(np.linalg.det(points[faces])[:, None] > 0, faces, faces[:, ::-1]))


def off_sphere(points, radius=1):
    return abs(np.linalg.norm(points, axis=1) - radius)


def box(cells):
    """The unit cube."""
    def face(axis, side):
        return sheet(lambda u, v: np.roll([u, v, 0 * u + 1] if side else [v, u, 0 * u], axis, 0),
                     cells, cells)
    return merged(*(face(axis, side) for axis in range(3) for side in (0, 1)))


def ring(count, radius=1.0, arc=TAU):
    """Points on a circle in the plane z = 0; an open arc includes both its ends."""
    angles = np.linspace(0, arc, count, endpoint=arc < TAU)
    return radius * np.column_stack([np.cos(angles), np.sin(angles), np.zeros(count)])


def triangulated(*point_sets):
    """The Delaunay triangles of points in the plane z = 0."""
    points = np.concatenate(point_sets)
    faces = Delaunay(points[:, :2]).simplices
    sides = points[faces[:, 1:], :2] - points[faces[:, :1], :2]
    areas = np.linalg.det(sides)
    faces = np.where(areas[:, None] > 0, faces, faces[:, ::-1])
    return Mesh(points, faces[abs(areas) > 1e-12])


def disc(*counts):
    """The centre, and evenly spaced rings with the given numbers of points."""
    return triangulated(np.zeros((1, 3)),
                        *(ring(n, (k + 1) / len(counts)) for k, n in enumerate(counts)))


def hemisphere(*counts):
    flat = disc(*counts)
    polar = np.linalg.norm(flat.points, axis=1) * TAU / 4
    points = flat.points * (np.sinc(polar / np.pi) * TAU / 4)[:, None]
    points[:, 2] = np.cos(polar).round(15)
    return Mesh(points, flat.triangles)


def dome_on_half_disc():
    """A unit hemisphere whose equator is half closed by a flat half disc."""
    half = triangulated(np.zeros((1, 3)), ring(7, 0.5, TAU / 2), ring(13, 1, TAU / 2))
    return merged(hemisphere(6, 12, 18, 24), Mesh(half.points, half.triangles[:, ::-1]))


def plate_with_circle(sides=16, radius=0.75):
    """The square [-1, 1]^2, and its labels: 1 inside a polygon on a circle, 0 outside."""
    outline = square(4).points * 2 - [1, 1, 0]
    outline = outline[abs(outline).max(axis=1) == 1]
    mesh = triangulated(outline, ring(sides, radius), ring(sides // 2, radius / 2), [[0, 0, 0]])
    return mesh, (np.linalg.norm(mesh.corners, axis=2).max(axis=1) < radius + 1e-9).astype(np.int32)


def moved(mesh, offset=0, scale=1):
    return Mesh(mesh.points * scale + np.asarray(offset), mesh.triangles)


def extruded(outline, height):
    """A closed prism over a convex outline, with one strip for each side."""
    count = len(outline)
    ends = [np.c_[outline, np.full(count, z)] for z in (0.0, height)]
    sides = sheet(lambda u, v: (*np.array(outline)[np.rint(count * u).astype(int) % count].T,
                                height * v), count, 1)
    fan = np.array([[0, k, k + 1] for k in range(1, count - 1)])
    return merged(sides, Mesh(ends[0], fan[:, ::-1]), Mesh(ends[1], fan))


def turned(profile, around):
    """The surface of revolution with one strip between each two of the points (radius, z)."""
    profile = np.array(profile, float)
    return revolved(lambda v: profile[np.rint(v * (len(profile) - 1)).astype(int)].T, around,
                    len(profile) - 1)
