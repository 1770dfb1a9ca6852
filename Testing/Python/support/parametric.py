"""Parametric surfaces and boundaries, and checks on their meshes."""
import numpy as np
from vtkmodules.util import numpy_support
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import (VTK_BEZIER_QUADRILATERAL,
                                           vtkHigherOrderQuadrilateral, vtkUnstructuredGrid)

from .measures import Edges, areas, topology
from .meshes import Mesh, mesh_of, point_array, polydata
from .running import run

SURFACE, MESHER = "ParametricSurfaceSource", "ParametricMesher"
TURN = (0, 2 * np.pi)


def formulas(x, y, z, u=(0, 1), v=(0, 1)):
    """The properties of a ParametricSurface."""
    return dict(XFunction=x, YFunction=y, ZFunction=z, URange=u, VRange=v)


PLANE = formulas("u", "v", "0")
SPHERE = formulas("sin(v)*cos(u)", "sin(v)*sin(u)", "-cos(v)", TURN, (0, np.pi))
TORUS = formulas("(1+0.4*cos(v))*cos(u)", "(1+0.4*cos(v))*sin(u)", "0.4*sin(v)", TURN, TURN)
CYLINDER = formulas("cos(u)", "sin(u)", "v", TURN, (0, 2))
CONE = formulas("(1-v)*cos(u)", "(1-v)*sin(u)", "2*v", TURN)
MOEBIUS = formulas("(1+v*cos(u/2))*cos(u)", "(1+v*cos(u/2))*sin(u)", "v*sin(u/2)", TURN,
                   (-0.3, 0.3))
SINGLE_FOLD = formulas("u", "v", "0.6*exp(-30*u^2)", (-1, 1), (-1, 1))
DOUBLE_FOLD = formulas("u", "v", "0.5*exp(-30*u^2)+0.5*exp(-30*v^2)", (-1, 1), (-1, 1))


def evaluate(surface, uv):
    """The formulas' points, by NumPy."""
    names = dict(vars(np), u=uv[:, 0], v=uv[:, 1])
    return np.stack([eval(surface[f"{axis}Function"].replace("^", "**"), names) + 0 * uv[:, 0]
                     for axis in "XYZ"], axis=1)


def boundary(*loops, is_closed=True, **cell_data):
    """Polylines through lists of (u, v)."""
    points = np.concatenate(loops).astype(float)
    firsts = np.cumsum([0] + [len(loop) for loop in loops])
    lines = [list(range(a, b)) + [a] * is_closed for a, b in zip(firsts, firsts[1:])]
    return polydata((np.c_[points, np.zeros(len(points))], []), lines=lines, cell_data=cell_data)


def circle(centre, radius, count):
    """`radius` may have one value for each point."""
    angles = np.arange(count) * 2 * np.pi / count
    return np.add(centre, (radius * np.array([np.cos(angles), np.sin(angles)])).T)


def polygon(corners, cuts):
    """Each side in equal edges. `cuts` is one number, or one for each side."""
    corners = np.array(corners, float)
    sides = zip(corners, np.roll(corners, -1, axis=0), np.broadcast_to(cuts, len(corners)))
    return np.concatenate([np.linspace(a, b, count, endpoint=False) for a, b, count in sides])


def rectangle(u, v, cuts):
    return polygon([(u[0], v[0]), (u[1], v[0]), (u[1], v[1]), (u[0], v[1])], cuts)


def signed_areas(polygons):
    """Of one polygon, or of an array of them."""
    local = polygons - polygons[..., :1, :]
    return np.cross(local, np.roll(local, -1, axis=-2)).sum(axis=-1) / 2


def edge_set(segments):
    return {frozenset(map(tuple, segment)) for segment in segments.tolist()}


def assert_tiles(output, outer, *holes):
    """Anticlockwise triangles whose only free edges are the loops' cover the region just once."""
    uv, mesh = point_array(output, "UV"), mesh_of(output)
    shares = signed_areas(uv[mesh.triangles])
    area = abs(signed_areas(outer)) - sum(abs(signed_areas(hole)) for hole in holes)
    assert shares.min() > 0
    assert abs(shares.sum() - area) <= 1e-11 * area
    given = np.concatenate([np.stack([loop, np.roll(loop, -1, axis=0)], axis=1)
                            for loop in (outer, *holes)])
    assert edge_set(uv[Edges(mesh).boundary]) == edge_set(given)
    assert_sound(mesh)


def assert_sound(mesh, is_oriented=True):
    shape = topology(mesh)
    assert not shape.has_fins and shape.is_oriented == is_oriented
    assert areas(mesh).min() > 0
    assert len(np.unique(np.sort(mesh.triangles), axis=0)) == len(mesh.triangles)
    assert len(np.unique(mesh.triangles)) == len(mesh.points)


def bezier(*nets, dtype=float):
    """Each net is indexed by u and v, and holds x, y, z and perhaps a weight."""
    grid, rows, degrees = vtkUnstructuredGrid(), [], []
    for net in map(np.asarray, nets):
        order = [net.shape[0] - 1, net.shape[1] - 1]
        cell = np.ones((net.shape[0] * net.shape[1], 4))
        for i, j in np.ndindex(*net.shape[:2]):
            cell[vtkHigherOrderQuadrilateral.PointIndexFromIJK(i, j, order), :net.shape[2]] = \
                net[i, j]
        first = sum(map(len, rows))
        grid.InsertNextCell(VTK_BEZIER_QUADRILATERAL, len(cell), range(first, first + len(cell)))
        rows.append(cell)
        degrees.append(order + [0])

    def array(values, name):
        result = numpy_support.numpy_to_vtk(np.ascontiguousarray(values), deep=True)
        result.SetName(name)
        return result
    values = np.concatenate(rows)
    grid.SetPoints(vtkPoints())
    grid.GetPoints().SetData(array(values[:, :3].astype(dtype), "Points"))
    grid.GetPointData().SetRationalWeights(array(values[:, 3], "RationalWeights"))
    grid.GetCellData().SetHigherOrderDegrees(array(np.array(degrees, float), "HigherOrderDegrees"))
    return grid


def flat_net(x, y):
    return np.array([[(a, b, 0) for b in y] for a in x], float)


def sphere_nets():
    """The unit sphere as eight rational patches. Mirroring turns every other one inside out."""
    arc = np.array([(1, 0, 1), (1, 1, np.sqrt(0.5)), (0, 1, 1)])
    octant = np.array([[(x * r, y * r, z, w * weight) for r, z, weight in arc] for x, y, w in arc])
    return [octant * (1 - 2 * i, 1 - 2 * j, 1 - 2 * k, 1) for i, j, k in np.ndindex(2, 2, 2)]


def terrain_nets(count, seed):
    """`count` by `count` bicubic patches that share their sides."""
    ticks = np.linspace(0, count, 3 * count + 1)
    net = flat_net(ticks, ticks)
    net[..., 2] = np.random.default_rng(seed).normal(0, 0.15, net.shape[:2])
    return [net[3 * i:3 * i + 4, 3 * j:3 * j + 4] for i, j in np.ndindex(count, count)]


def joined(meshes):
    """The meshes as one, with the points that are equal to the bit joined."""
    corners = np.concatenate([mesh.corners for mesh in meshes]).reshape(-1, 3)
    points, ids = np.unique(corners, axis=0, return_inverse=True)
    return Mesh(points, ids.reshape(-1, 3))


def mesh_surface(surface, **properties):
    return mesh_of(run(SURFACE, **surface, **properties))


def mesh_patches(*nets, **properties):
    return mesh_of(run(MESHER, bezier(*nets), **properties))


def bpt_text(nets):
    words = [len(nets)]
    for net in nets:
        words += [len(net) - 1, len(net[0]) - 1, *net.transpose(1, 0, 2).ravel().tolist()]
    return " ".join(map(repr, words))
