"""What a mesh is judged by, computed without the code under test."""
from typing import NamedTuple

import numpy as np
from scipy import sparse
from vtkmodules.vtkCommonCore import reference
from vtkmodules.vtkCommonDataModel import vtkStaticCellLocator

from .meshes import polydata


class Edges:
    """`ends` has each edge once; `of_side` is the edge of each triangle's three sides."""

    def __init__(self, mesh):
        self.sides = np.stack([mesh.triangles, np.roll(mesh.triangles, -1, 1)], -1).reshape(-1, 2)
        keys = np.sort(self.sides) @ [len(mesh.points), 1]
        _, first, self.of_side, self.uses = np.unique(keys, True, True, True)
        self.ends = self.sides[first]

    def pairs(self):
        """The two sides of each edge that has two."""
        order = np.argsort(self.of_side)
        return order[self.uses[self.of_side[order]] == 2].reshape(-1, 2)

    @property
    def boundary(self):
        return self.ends[self.uses == 1]


class Topology(NamedTuple):
    euler: int
    parts: int
    boundary_loops: int
    has_fins: bool
    is_oriented: bool


def count_components(ends):
    if not len(ends):
        return 0
    nodes, ids = np.unique(ends, return_inverse=True)
    graph = sparse.csr_matrix((np.ones(len(ends)), ids.reshape(-1, 2).T), (len(nodes),) * 2)
    return sparse.csgraph.connected_components(graph, directed=False)[0]


def topology(mesh):
    edges = Edges(mesh)
    starts = edges.sides[edges.pairs(), 0]
    return Topology(len(np.unique(mesh.triangles)) - len(edges.ends) + len(mesh.triangles),
                    count_components(edges.ends), count_components(edges.boundary),
                    edges.uses.max() > 2, (starts[:, 0] != starts[:, 1]).all())


def area_vectors(mesh):
    corners = mesh.corners
    return np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) / 2


def areas(mesh):
    return np.linalg.norm(area_vectors(mesh), axis=1)


def turns(mesh):
    """The angle in degrees by which the surface turns at each edge between two triangles."""
    edges = Edges(mesh)
    pairs = edges.pairs()
    normals = area_vectors(mesh) / areas(mesh)[:, None]
    cosines = (normals[pairs[:, 0] // 3] * normals[pairs[:, 1] // 3]).sum(axis=1)
    cosines[edges.sides[pairs[:, 0], 0] == edges.sides[pairs[:, 1], 0]] *= -1
    return np.degrees(np.arccos(cosines.clip(-1, 1)))


def assert_valid(result, source):
    assert topology(result) == topology(source)
    assert areas(result).min() > 0
    # A fold, unless the source has a knife edge as sharp.
    assert turns(result).max(initial=0) <= max(160, turns(source).max(initial=0) + 2)


def tensors_at(metric, points):
    """A metric is one size, or a function of points that gives sizes or 3 x 3 tensors."""
    values = metric(points) if callable(metric) else np.full(len(points), float(metric))
    return values if values.ndim == 3 else np.eye(3) / values[:, None, None] ** 2


def six_components(tensors):
    return tensors.reshape(-1, 9)[:, [0, 4, 8, 1, 5, 2]]


def full_tensors(components):
    return components[:, [0, 3, 5, 3, 1, 4, 5, 4, 2]].reshape(-1, 3, 3)


def smallest_angles(mesh):
    """In degrees, for each triangle."""
    sides = np.roll(mesh.corners, -1, axis=1) - mesh.corners
    cosines = -(sides * np.roll(sides, 1, axis=1)).sum(axis=2)
    return np.degrees(np.arctan2(2 * areas(mesh)[:, None], cosines)).min(axis=1)


def lengths(mesh, metric=1, interpolation=0):
    """Of the edges, with the metric varying along each as that MetricInterpolation says."""
    ends = Edges(mesh).ends
    chords = np.diff(mesh.points[ends], axis=1)
    a, b = np.sqrt((chords[:, :, None] @ tensors_at(metric, mesh.points)[ends]
                    @ chords[..., None]).reshape(-1, 2)).T
    if interpolation:
        return [2 * (a * a + a * b + b * b) / (3 * (a + b)), 2 * a * b / (a + b)][interpolation - 1]
    growth = np.log(b / a) + 1e-300
    return a * np.expm1(growth) / growth


def unit_share(mesh, metric):
    return (abs(np.log2(lengths(mesh, metric))) <= 0.5).mean()


def carried_metric(values):
    """The metric that a point array of sizes or of six components gives at a mesh's own points."""
    return lambda _: values if values.ndim == 1 else full_tensors(values)


def wanted_count(mesh, metric):
    """The area in the metric, over that of a triangle with unit sides."""
    sides = (mesh.corners[:, 1:] - mesh.corners[:, :1])[:, None]
    products = sides @ tensors_at(metric, mesh.points)[mesh.triangles] @ sides.swapaxes(2, 3)
    return np.sqrt(np.linalg.det(products).clip(0)).mean(axis=1).sum() * 2 / np.sqrt(3)


def assert_fine_enough(mesh, metric, is_boundary_preserved=False, interpolation=0):
    """No feature is a reason for long edges, except a boundary that may not be split."""
    edges = Edges(mesh)
    # The slack is for the metric's rounding, and the remesher's short cut to a logarithm.
    is_long = lengths(mesh, metric, interpolation) > 2 * 1.003
    # Edges of the longest unit length, the root of 2, would give half the count.
    free = mesh._replace(triangles=mesh.triangles[~is_long[edges.of_side].reshape(-1, 3).any(1)])
    assert len(free.triangles) >= wanted_count(free, metric) / 2
    if is_long.any():
        # A long edge that stays needs long edges beside it, and those the next.
        assert is_boundary_preserved
        held = edges.ends[is_long & (edges.uses == 1)]
        assert len(held) and count_components(np.r_[edges.ends[is_long], np.c_[
            held[:, 0], 0 * held[:, 0] + held[0, 0]]]) == 1


def assert_coarse_enough(mesh, metric, shape_count):
    """`shape_count` is the most triangles that features and shape need at any size."""
    wanted = wanted_count(mesh, metric)
    # Edges of the shortest unit length would give twice the count.
    assert len(mesh.triangles) < 2 * wanted + shape_count
    if wanted > 2 * shape_count:
        # The metric then decides at least two triangles in three.
        assert unit_share(mesh, metric) > 2 / 3


def can_lose_a_point(mesh, feature_angle, distance):
    """Whether any point is neither a corner nor further than `distance` from its neighbours'
    plane, or on a curve from their chord."""
    edges = Edges(mesh)
    is_curve = edges.uses != 2
    is_curve[edges.of_side[edges.pairs()[turns(mesh) > (feature_angle or 180), 0]]] = True
    for point in np.unique(mesh.triangles):
        is_here = (edges.ends == point).any(axis=1)
        spokes = mesh.points[edges.ends[is_here].sum(axis=1) - point] - mesh.points[point]
        along = spokes[is_curve[is_here]]
        if len(along) == 2:
            area = np.linalg.norm(np.cross(*along))
            is_kink = np.degrees(np.arctan2(area, -along[0] @ along[1])) > (feature_angle or 180)
            if not is_kink and area <= distance * np.linalg.norm(along[0] - along[1]):
                return True
        elif not len(along):
            normal = np.linalg.svd(spokes - spokes.mean(axis=0))[2][-1]
            if abs(spokes.mean(axis=0) @ normal) <= distance:
                return True
    return False


def assert_not_passed_through(result, source, metric):
    """Where the counts allow much, the source itself will still not do unless it fits."""
    if len(result.triangles) == len(source.triangles) and unit_share(result, metric) < 0.9:
        assert not np.allclose(np.sort(areas(result)), np.sort(areas(source)), atol=0)


def area_share_of_unit_triangles(mesh, metric):
    """Grading down to a small feature adds many short edges, but covers little."""
    is_unit = (abs(np.log2(lengths(mesh, metric))) <= 0.5)[Edges(mesh).of_side].reshape(-1, 3)
    return np.average(is_unit.mean(axis=1), weights=areas(mesh))


def qualities(mesh, metric=1):
    """The mean ratios in the metric at the centres."""
    sides = np.roll(mesh.corners, -1, axis=1) - mesh.corners
    products = sides @ tensors_at(metric, mesh.centres) @ sides.transpose(0, 2, 1)
    twice_area = np.sqrt(np.linalg.det(products[:, :2, :2]).clip(0))
    return 2 * np.sqrt(3) * twice_area / np.trace(products, axis1=1, axis2=2)


def samples(mesh, cuts=2):
    """A lattice of points on every triangle, and the centres."""
    weights = [(i, j, cuts - i - j) for i in range(cuts + 1) for j in range(cuts + 1 - i)]
    lattice = (np.array(weights) / cuts @ mesh.corners).reshape(-1, 3)
    return np.concatenate([lattice, mesh.centres])


def distances(points, mesh):
    locator = vtkStaticCellLocator()
    locator.SetDataSet(polydata(mesh))
    locator.BuildLocator()
    nearest, squared = [0.0] * 3, reference(0.0)

    def distance(point):
        locator.FindClosestPoint(point, nearest, reference(0), reference(0), squared)
        return squared.get() ** 0.5
    return np.array([distance(point) for point in points.tolist()])


def deviation(one, other, cuts=2, most=20000):
    """The largest distance both ways, over at most `most` samples of each."""
    def one_way(start, goal):
        points = samples(start, cuts)
        chosen = np.random.default_rng(0).permutation(len(points))[:most]
        return distances(points[np.sort(chosen)], goal).max()
    return max(one_way(one, other), one_way(other, one))
