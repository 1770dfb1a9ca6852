"""A surface with coincident points that are meant to be apart, whole and in pieces."""
import numpy as np

from . import surfaces
from .meshes import Mesh, polydata


def slit_square():
    """The unit square, open along y = 0.5 from x = 0.125 to 0.875."""
    square = surfaces.square(8)
    x, y, _ = square.points.T
    on_slit = np.flatnonzero((y == 0.5) & (abs(x - 0.5) < 0.3))
    upper = np.arange(len(x))
    upper[on_slit] = len(x) + np.arange(len(on_slit))
    return Mesh(np.r_[square.points, square.points[on_slit]],
                np.where(square.centres[:, 1:2] > 0.5, upper[square.triangles], square.triangles))


def cut_up(mesh, piece_of_triangle, with_global_ids=False):
    for piece in np.unique(piece_of_triangle):
        used, corners = np.unique(mesh.triangles[piece_of_triangle == piece], return_inverse=True)
        data = polydata((mesh.points[used], corners.reshape(-1, 3)),
                        {"Ids": used} if with_global_ids else {})
        if with_global_ids:
            data.GetPointData().SetActiveGlobalIds("Ids")
        yield data
