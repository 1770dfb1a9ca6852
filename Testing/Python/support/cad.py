"""The parts that Cad/PartMaker.cxx writes, and their exact shapes."""
import numpy as np

from . import measures
from .installation import BUILD
from .meshes import Mesh, cell_values, mesh_of
from .running import attempt

PARTS = BUILD / "Testing/Cad"
BLOCK_VOLUME = 20 * (40 * 30 - (4 - np.pi) * 16 - np.pi * 25)


def quietly(kind, data=None, **properties):
    outcome = attempt(kind, data, **properties)
    assert outcome.errors == outcome.warnings == []
    return outcome.output


def read(name, **properties):
    return quietly("CADReader", FileName=str(PARTS / name), **properties)


def texts(data, name):
    array = data.GetFieldData().GetAbstractArray(name)
    return [array.GetValue(i) for i in range(array.GetNumberOfValues())]


def solid(data, number):
    mesh = mesh_of(data)
    return Mesh(mesh.points, mesh.triangles[cell_values(data, "SolidId") == number])


def volume(mesh):
    return (measures.area_vectors(mesh) * mesh.centres).sum() / 3


def closed(genus=0, parts=1):
    return measures.Topology(2 * parts - 2 * genus, parts, 0, False, True)


def block_distances(points):
    """From the planes of the block's ends, from its rounded wall and from its hole."""
    beyond = abs(points[:, :2]) - [16, 11]
    wall = np.linalg.norm(beyond.clip(0), axis=1) + beyond.max(axis=1).clip(max=0) - 4
    return abs(np.stack([abs(points[:, 2]) - 10, wall,
                         np.hypot(points[:, 0] - 5, points[:, 1]) - 5], axis=1))


def assert_on_block(data, tolerance=1e-9):
    """Each triangle has all its corners on one surface, so those on an edge lie on two."""
    mesh = mesh_of(data)
    assert measures.topology(mesh) == closed(genus=1)
    assert block_distances(mesh.points)[mesh.triangles].max(axis=1).min(axis=1).max() < tolerance
