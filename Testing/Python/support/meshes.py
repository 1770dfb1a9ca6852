"""Meshes as arrays, and their conversion to and from VTK."""
import os
from pathlib import Path
from typing import NamedTuple

import numpy as np
from vtkmodules.util import numpy_support
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkPolyData
from vtkmodules.vtkFiltersCore import vtkTriangleFilter
from vtkmodules.vtkIOGeometry import vtkOBJReader

DATA = Path(os.environ.get("SURFADAPT_DATA", Path(__file__).resolve().parents[4] / "shared/data"))


class Mesh(NamedTuple):
    points: np.ndarray
    triangles: np.ndarray

    @property
    def corners(self):
        return self.points[self.triangles]

    @property
    def centres(self):
        return self.corners.mean(axis=1)

    @property
    def diagonal(self):
        return np.linalg.norm(np.ptp(self.corners.reshape(-1, 3), axis=0))


def cell_array(cells):
    result = vtkCellArray()
    if isinstance(cells, np.ndarray):
        ids = numpy_support.numpy_to_vtkIdTypeArray(cells.astype(np.int64).ravel(), deep=True)
        result.SetData(cells.shape[1], ids)
    else:
        for cell in cells:
            result.InsertNextCell(len(cell), [int(p) for p in cell])
    return result


def add_arrays(attributes, arrays):
    for name, values in (arrays or {}).items():
        array = numpy_support.numpy_to_vtk(np.ascontiguousarray(values), deep=True)
        array.SetName(name)
        attributes.AddArray(array)


def polydata(mesh, point_data=None, cell_data=None, lines=(), vertices=()):
    """`mesh` may also be a pair of points and a list of polygons."""
    data = vtkPolyData()
    data.SetPoints(vtkPoints())
    data.GetPoints().SetData(numpy_support.numpy_to_vtk(np.ascontiguousarray(mesh[0]), deep=True))
    data.SetVerts(cell_array([[p] for p in vertices]))
    data.SetLines(cell_array(lines))
    data.SetPolys(cell_array(mesh[1]))
    add_arrays(data.GetPointData(), point_data)
    add_arrays(data.GetCellData(), cell_data)
    return data


def connectivity(cells, size):
    assert cells.GetNumberOfConnectivityIds() == size * cells.GetNumberOfCells()
    ids = numpy_support.vtk_to_numpy(cells.GetConnectivityArray())
    return ids.astype(np.int64).reshape(-1, size)


def mesh_of(data):
    if data.GetPoints() is None:
        return Mesh(np.zeros((0, 3)), np.zeros((0, 3), np.int64))
    points = numpy_support.vtk_to_numpy(data.GetPoints().GetData()).astype(float)
    return Mesh(points, connectivity(data.GetPolys(), 3))


def point_array(data, name):
    return numpy_support.vtk_to_numpy(data.GetPointData().GetArray(name))


def cell_values(data, name):
    return numpy_support.vtk_to_numpy(data.GetCellData().GetArray(name))


def field_value(data, name):
    return data.GetFieldData().GetArray(name).GetValue(0)


def merged(*meshes):
    """The meshes as one, with the points that agree to nine decimals joined."""
    firsts = np.cumsum([0] + [len(mesh.points) for mesh in meshes])
    points = np.concatenate([mesh.points for mesh in meshes])
    triangles = np.concatenate([mesh.triangles + first for mesh, first in zip(meshes, firsts)])
    used = np.unique(triangles)
    keys = np.rint(points[used] * 1e9).astype(np.int64)
    _, kept, new_ids = np.unique(keys, axis=0, return_index=True, return_inverse=True)
    triangles = new_ids.ravel()[np.searchsorted(used, triangles)]
    is_proper = (triangles != np.roll(triangles, 1, axis=1)).all(axis=1)
    return Mesh(points[used[kept]], triangles[is_proper])


def real_model(name):
    """A model of the data folder, in triangles, with a diagonal of 1."""
    reader = vtkOBJReader()
    reader.SetFileName(str(DATA / f"{name}.obj"))
    triangulator = vtkTriangleFilter()
    triangulator.SetInputConnection(reader.GetOutputPort())
    triangulator.Update()
    mesh = merged(mesh_of(triangulator.GetOutput()))
    return Mesh((mesh.points - mesh.points.mean(axis=0)) / mesh.diagonal, mesh.triangles)
