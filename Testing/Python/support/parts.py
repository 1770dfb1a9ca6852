"""Machined parts as CAD programs export them, with their exact shapes."""
from typing import NamedTuple

import numpy as np
from scipy.spatial.transform import Rotation

from . import surfaces
from .meshes import Mesh, merged


class Profile(NamedTuple):
    """A curve of lines and arcs in the plane: the points of an export, and a very fine polyline."""
    points: np.ndarray
    exact: np.ndarray

    def distance(self, queries):
        starts, steps = self.exact[:-1], np.diff(self.exact, axis=0)
        found = np.empty(len(queries))
        for at in range(0, len(queries), 2000):
            offsets = queries[at:at + 2000, None] - starts
            along = ((offsets * steps).sum(axis=2) / (steps**2).sum(axis=1)).clip(0, 1)
            found[at:at + 2000] = np.linalg.norm(offsets - along[..., None] * steps, axis=2).min(1)
        return found


def profile(corners, chords=4):
    """The polyline through (x, y) or (x, y, fillet radius), with `chords` for each fillet."""
    def trace(count):
        points = []
        for k, corner in enumerate(corners):
            if len(corner) == 2:
                points.append(corner)
                continue
            at, radius = np.array(corner[:2], float), corner[2]
            back, ahead = (np.array(corners[k + step][:2]) - at for step in (-1, 1))
            back, ahead = back / np.linalg.norm(back), ahead / np.linalg.norm(ahead)
            half = np.arccos(back @ ahead) / 2
            centre = at + (back + ahead) / (2 * np.cos(half)) * radius / np.sin(half)
            start = complex(*(at + back * radius / np.tan(half) - centre))
            turn = np.sign(ahead[0] * back[1] - ahead[1] * back[0]) * (np.pi - 2 * half)
            arc = start * np.exp(1j * np.linspace(0, turn, count + 1))
            points.extend(centre + np.c_[arc.real, arc.imag])
        return np.array(points, float)
    return Profile(trace(chords), trace(200))


def shaft(chords=4):
    """The profile of a turned part: chamfers, a mild taper, and convex and concave fillets."""
    return profile([(0, 0), (9, 0), (10, 1), (10, 12), (8.5, 22), (8.5, 30, 1.5), (14, 30, 2),
                    (14, 38), (12, 39), (0, 39)], chords)


def gable(degrees):
    """A closed outline with a ridge that turns by the given angle."""
    return profile([(0, 0), (40, 0), (40, 10), (20, 10 + 20 * np.tan(np.radians(degrees / 2))),
                    (0, 10), (0, 0)])


def bracket(chords=4):
    """A closed convex outline: fillets of three sizes, a chamfer and a bend of four degrees."""
    return profile([(0, 5), (0, 0, 3), (30, 0), (60, 2.1, 8), (60, 22), (57, 25), (0, 25, 0.8),
                    (0, 5)], chords)


def off_turned(points, outline):
    return outline.distance(np.c_[np.hypot(*points[:, :2].T), points[:, 2]])


def off_extruded(points, outline, height):
    return np.minimum.reduce([outline.distance(points[:, :2]), abs(points[:, 2]),
                              abs(points[:, 2] - height)])


def tube(*rings):
    """One band of triangles between each two rings of (count, phase in steps, radius, height)."""
    angles = [(np.arange(count + 1) + phase) * surfaces.TAU / count for count, phase, _, _ in rings]
    points = [np.c_[r * np.cos(a), r * np.sin(a), 0 * a + z]
              for a, (_, _, r, z) in zip(angles, rings)]
    bands = []
    for k in range(len(rings) - 1):
        is_upper = np.argsort(np.r_[angles[k][1:], angles[k + 1][1:]], kind="stable") >= rings[k][0]
        lower, upper = np.cumsum(~is_upper) - ~is_upper, np.cumsum(is_upper) - is_upper
        upper = upper + rings[k][0] + 1
        third = np.where(is_upper, upper + 1, lower + 1)
        bands.append(Mesh(np.r_[points[k], points[k + 1]], np.c_[lower, third, upper]))
    return merged(*bands)


def drilled_plate(holes, sides=24, size=(60, 40), height=5):
    """A plate with through holes (x, y, radius). Its faces have points only on their outlines."""
    outline = np.array([(0, 0, 0), (size[0], 0, 0), (*size, 0), (0, size[1], 0)], float)
    circles = [surfaces.ring(sides, radius) + [x, y, 0] for x, y, radius in holes]
    face = surfaces.triangulated(outline, *circles)
    owners = (face.triangles - 4) // sides
    face = Mesh(face.points, face.triangles[(np.ptp(owners, axis=1) > 0) | (owners[:, 0] < 0)])

    def wall(loop):
        def position(u, v):
            return (*loop[np.rint(len(loop) * u).astype(int) % len(loop), :2].T, height * v)
        return surfaces.sheet(position, len(loop), 1)
    return merged(Mesh(face.points, face.triangles[:, ::-1]), surfaces.moved(face, [0, 0, height]),
                  wall(outline), *(wall(circle[::-1]) for circle in circles))


class Stored(NamedTuple):
    """A mesh as a file has it, and the way back to the place where it was designed."""
    mesh: Mesh
    turn: np.ndarray
    offset: np.ndarray
    rounding: float

    def unmoved(self, points):
        return (points - self.offset) @ self.turn.T


STORAGES = ["double", "float", "6 digits", "4 decimals", "3 decimals", "text, then turned"]


def stored(mesh, storage, seed=1):
    """Turned out of the axes, shifted, and rounded in one of the STORAGES."""
    turn, offset = Rotation.random(random_state=seed).as_matrix(), np.array([31.7, -8.3, 12.9])
    points = mesh.points @ turn + offset
    rounding = 1e-13
    if storage == "float":
        points, rounding = points.astype(np.float32), 1e-5
    elif storage == "6 digits":
        points, rounding = np.vectorize(lambda x: float(f"{x:g}"))(points), 1e-4
    elif storage.endswith("decimals"):
        points, rounding = points.round(int(storage[0])), 10.0 ** -int(storage[0])
    elif storage == "text, then turned":
        points, rounding = (points.round(4) - offset) @ turn.T, 1e-4
        turn, offset = np.eye(3), 0 * offset
    return Stored(Mesh(points, mesh.triangles), turn, offset, rounding)
