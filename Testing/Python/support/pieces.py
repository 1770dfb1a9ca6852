"""Runs a filter on all the ranks of a symmetric pvbatch, each with its piece."""
import pickle

import numpy as np
from vtkmodules.util import numpy_support
from vtkmodules.vtkCommonCore import vtkUnsignedCharArray
from vtkmodules.vtkParallelCore import vtkMultiProcessController

from .meshes import Mesh, mesh_of, polydata
from .running import Outcome, listen, make

CONTROLLER = vtkMultiProcessController.GetGlobalController()
RANK, SIZE = CONTROLLER.GetLocalProcessId(), CONTROLLER.GetNumberOfProcesses()


def gathered(value):
    """Every rank's value, on all of them."""
    values = []
    for rank in range(SIZE):
        buffer = vtkUnsignedCharArray()
        buffer.DeepCopy(numpy_support.numpy_to_vtk(np.frombuffer(pickle.dumps(value), np.uint8)))
        CONTROLLER.Broadcast(buffer, rank)
        values.append(pickle.loads(numpy_support.vtk_to_numpy(buffer).tobytes()))
    return values


def owners(mesh, partition):
    """The rank of each triangle."""
    x, y, z = (mesh.centres - mesh.centres.mean(axis=0)).T
    if partition == "first" or partition == "last":
        return np.full(len(x), 0 if partition == "first" else SIZE - 1)
    key = {"slabs": x + 0.3 * y, "sectors": np.arctan2(y, x + 0.1 * z),
           "scattered": np.random.default_rng(0).random(len(x))}[partition]
    return key.argsort().argsort() * SIZE // len(x)


def piece_of(mesh, partition, point_data=None, cell_data=None):
    """This rank's triangles, without ghosts or global ids."""
    own = owners(mesh, partition) == RANK
    used, triangles = np.unique(mesh.triangles[own], return_inverse=True)
    return polydata((mesh.points[used], triangles.reshape(-1, 3)),
                    {name: values[used] for name, values in (point_data or {}).items()},
                    {name: values[own] for name, values in (cell_data or {}).items()})


def attempt_together(kind, data, **properties):
    algorithm = make(kind, data, **properties)
    errors, warnings = listen(algorithm, "ErrorEvent"), listen(algorithm, "WarningEvent")
    listen(algorithm.GetExecutive(), "ErrorEvent")
    algorithm.UpdatePiece(RANK, SIZE, 0)
    return Outcome(algorithm.GetOutputDataObject(0), errors, warnings)


def run_together(kind, data, **properties):
    outcome = attempt_together(kind, data, **properties)
    assert not outcome.errors, outcome.errors
    return outcome.output


def joined(output, *names):
    """The pieces as one mesh, with only the points that are equal to the bit merged; then the rank
    of each triangle, and the named point arrays."""
    own = None
    if output is not None and output.GetNumberOfPolys():
        assert not output.GetCellGhostArray()
        own = mesh_of(output), [numpy_support.vtk_to_numpy(output.GetPointData().GetArray(name))
                                for name in names]
    pieces = {rank: piece for rank, piece in enumerate(gathered(own)) if piece}
    meshes = [mesh for mesh, _ in pieces.values()]
    firsts = np.cumsum([0] + [len(mesh.points) for mesh in meshes])
    points, kept, ids = np.unique(np.concatenate([mesh.points for mesh in meshes]) + 0.0, True,
                                  True,
                                  axis=0)
    triangles = np.concatenate([ids[mesh.triangles + first] for mesh, first in zip(meshes, firsts)])
    ranks = np.repeat(list(pieces), [len(mesh.triangles) for mesh in meshes])
    arrays = zip(*(arrays for _, arrays in pieces.values()))
    return Mesh(points, triangles), ranks, *(np.concatenate(parts)[kept] for parts in arrays)
