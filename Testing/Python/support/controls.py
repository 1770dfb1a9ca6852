"""Shapes and checks for seams, selections, periodic boundaries and conserved arrays."""
import numpy as np
from scipy.spatial import cKDTree
from vtkmodules.util import numpy_support
from vtkmodules.vtkCommonDataModel import vtkImageData
from vtkmodules.vtkFiltersCore import vtkFlyingEdges3D

from . import measures, surfaces
from .meshes import Mesh, cell_values, mesh_of, point_array


def open_torus(around=32, along=16):
    """A torus whose points are doubled along two circles, and its texture coordinates."""
    uv = np.stack(np.meshgrid(np.linspace(0, 1, around + 1), np.linspace(0, 1, along + 1),
                              indexing="ij"), -1).reshape(-1, 2)
    a = (np.arange(around)[:, None] * (along + 1) + np.arange(along)).ravel()
    b = a + along + 1
    u, v = surfaces.TAU * (uv.T % 1)
    ring = 1 + 0.4 * np.cos(v)
    return Mesh(np.c_[ring * np.cos(u), ring * np.sin(u), 0.4 * np.sin(v)],
                np.r_[np.c_[a, b, b + 1], np.c_[a, b + 1, a + 1]]), uv


def gyroid(cells=20):
    """One period in the unit cube, by marching cubes."""
    z, y, x = surfaces.TAU * (np.mgrid[:cells + 1, :cells + 1, :cells + 1] % cells) / cells + 0.3
    image = vtkImageData()
    image.SetDimensions([cells + 1] * 3)
    image.SetSpacing([1 / cells] * 3)
    field = np.sin(x) * np.cos(y) + np.sin(y) * np.cos(z) + np.sin(z) * np.cos(x)
    image.GetPointData().SetScalars(numpy_support.numpy_to_vtk(field.ravel(), deep=True))
    contour = vtkFlyingEdges3D()
    contour.SetInputData(image)
    contour.SetValue(0, 0.1)
    contour.Update()
    return mesh_of(contour.GetOutput())


def welded(mesh):
    """With the points that are equal to the bit joined."""
    points, ids = np.unique(mesh.points + 0.0, axis=0, return_inverse=True)
    return Mesh(points, ids.ravel()[mesh.triangles])


def boundary_edges(mesh):
    pairs = np.sort(mesh.triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2), axis=1)
    pairs, uses = np.unique(pairs, axis=0, return_counts=True)
    return mesh.points[pairs[uses == 1]]


def boundary_points(mesh):
    return boundary_edges(mesh).reshape(-1, 3)


def assert_same_points(some, others, tolerance=1e-12):
    assert len(some) == len(others) > 0
    assert cKDTree(some).query(others)[0].max() < tolerance


def assert_tiles(mesh, axes):
    """The open edges on opposite sides of the unit cube are the same."""
    edges = boundary_edges(mesh)
    for axis in axes:
        low, high = (edges[(abs(edges[:, :, axis] - side) < 1e-6).all(axis=1)] for side in (0, 1))
        assert_same_points(low.mean(axis=1) + np.eye(3)[axis], high.mean(axis=1))


def assert_faces_match(mesh):
    for axis in range(3):
        low, high = (mesh.centres[abs(mesh.centres[:, axis] - side) < 1e-9] for side in (0, 1))
        assert_same_points(low + np.eye(3)[axis], high)


def texture_error(output):
    mesh = mesh_of(output)
    x, y, z = mesh.centres.T
    right = np.c_[np.arctan2(y, x), np.arctan2(z, np.hypot(x, y) - 1)] / surfaces.TAU
    found = point_array(output, "uv")[mesh.triangles].mean(axis=1)
    return abs((found - right + 0.5) % 1 - 0.5).max()


def triangle_set(mesh, chosen):
    return {corners.tobytes() for corners in mesh.corners[chosen]}


def integral(data, name):
    return measures.areas(mesh_of(data)) @ cell_values(data, name).astype(float)
