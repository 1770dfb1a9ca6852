"""MaximumNormalAngle, against the exact normals of spheres, tori, cylinders and cones."""
import numpy as np
import pytest

from support import measures, surfaces
from support.controls import assert_same_points, boundary_points, triangle_set
from support.meshes import mesh_of, polydata
from support.normals import layer, sphere_normals, tilts, torus_normals
from support.running import adapt, attempt, refusal, remesh, with_metric
from test_execution import threads  # noqa: F401

BALL = surfaces.icosphere(4)
BAND = layer([0, 0, 1], 0, thin=0.002, wide=0.1)
CAN = surfaces.turned([(0, 0), (1, 0), (1, 2), (0, 2)], 48)


def bounded(data, angle, **properties):
    output, errors, warnings = attempt("AnisotropicRemesh", data, MaximumNormalAngle=angle,
                                       **properties)
    assert not errors and not warnings
    return mesh_of(output)


def can_tilts(mesh):
    is_lid = np.ptp(mesh.corners[:, :, 2], axis=1) < 1e-9
    side = mesh._replace(triangles=mesh.triangles[~is_lid])
    return tilts(side, lambda points: sphere_normals(points * [1, 1, 0]))


@pytest.mark.parametrize("source, metric, normals", [
    (BALL, BAND, sphere_normals),
    (BALL, layer([0.3, 0.2, 1], 0.4, thin=0.002, wide=0.1), sphere_normals),
    (surfaces.torus(96, 48), layer([1, 0.3, 0.5], 0.1, thin=0.001, wide=0.06), torus_normals)])
def test_a_layer_lies_flat_with_hardly_more_triangles(source, metric, normals):
    start = adapt(source, metric)
    free, result = adapt(start, metric), bounded(with_metric(start, metric), 10)
    measures.assert_valid(result, source)
    assert tilts(result, normals).max() <= 10 < 30 < tilts(free, normals).max()
    assert len(result.triangles) < 1.05 * len(free.triangles)
    assert measures.unit_share(result, metric) > 0.95
    assert measures.qualities(result, metric).mean() > 0.95


def test_a_layer_crosses_creases():
    metric = layer([1, 0, 0.7], 0.8, thin=0.003, wide=0.15)
    start = adapt(CAN, metric, 2)
    result = bounded(with_metric(start, metric), 10)
    measures.assert_valid(result, CAN)
    assert can_tilts(result).max() <= 10 < can_tilts(start).max()
    assert len(result.triangles) < 1.25 * len(start.triangles)


def test_it_overrules_the_size_along_a_layer():
    result = bounded(with_metric(BALL, layer([0, 0, 1], 0, thin=0.01, wide=0.5)), 5)
    assert tilts(result, sphere_normals).max() <= 5


@pytest.mark.parametrize("angle", [2, 5, 10, 20])
def test_it_overrules_an_isotropic_size(angle):
    result = bounded(BALL, angle, TargetEdgeLength=2)
    measures.assert_valid(result, BALL)
    assert tilts(result, sphere_normals).max() <= angle
    # On a sphere, the tilt's sine is the triangle's circumradius.
    fewest = 4 * np.pi / (3 * np.sqrt(3) / 4 * np.sin(np.radians(angle))**2)
    assert len(result.triangles) < 2 * fewest
    assert measures.smallest_angles(result).min() > 25


@pytest.mark.parametrize("properties", [
    {"MinimumAngle": 28}, {"MaximumDeviation": 0.02}, {"PreventSelfIntersections": False}])
def test_it_holds_beside_other_bounds(properties):
    result = bounded(CAN, 5, TargetEdgeLength=0.5, **properties)
    assert can_tilts(result).max() <= 5
    assert measures.smallest_angles(result).min() >= properties.get("MinimumAngle", 0)


def test_periodic_boundaries_still_match():
    pipe = surfaces.turned([(1, 0), (1, 0.5), (1, 1)], 48)
    result = bounded(with_metric(pipe, layer([0, 0, 1], 0, thin=0.004, wide=0.3)), 5,
                     PeriodicTranslations=[0, 0, 1])
    assert can_tilts(result).max() <= 5
    ends = boundary_points(result)
    assert_same_points(ends[ends[:, 2] < 0.5] + [0, 0, 1], ends[ends[:, 2] > 0.5])


def test_a_bound_that_holds_anyway_changes_nothing():
    free, result = remesh(BALL, 0.1), bounded(BALL, 10, TargetEdgeLength=0.1)
    assert np.array_equal(free.points, result.points)
    assert np.array_equal(free.triangles, result.triangles)


def test_unselected_cells_stay_and_do_not_count():
    is_chosen = BALL.centres[:, 2] > 0
    result = bounded(polydata(BALL, cell_data={"Chosen": 1.0 * is_chosen}), 5,
                     TargetEdgeLength=0.5, SelectionArrayName="Chosen")
    assert tilts(result, sphere_normals).max() <= 5
    assert triangle_set(BALL, ~is_chosen) <= triangle_set(result, slice(None))


def test_the_tip_of_a_cone_is_no_runaway():
    cone = surfaces.turned([(0, 0), (1, 0), (0.5, 1), (0, 2)], 48)
    output, errors, _ = attempt("AnisotropicRemesh", cone, TargetEdgeLength=0.2,
                                MaximumNormalAngle=10)
    result = mesh_of(output)
    measures.assert_valid(result, cone)
    assert not errors and len(result.triangles) < 5 * len(remesh(cone, 0.2).triangles)


def test_an_edge_that_must_stay_is_told():
    pipe = surfaces.turned([(1, 0), (1, 1), (1, 2)], 16)
    output, _, [warning] = attempt("AnisotropicRemesh", pipe, TargetEdgeLength=0.3,
                                   MaximumNormalAngle=5, PreserveBoundary=True)
    assert "MaximumNormalAngle is missed" in warning and "near (" in warning
    assert "must stay" in warning and output.GetNumberOfCells() < 5000
    assert_same_points(boundary_points(mesh_of(output)), boundary_points(pipe))


@pytest.mark.parametrize("properties", [{"SurfaceModel": 2}, {"MaximumDeviation": 1e-3}])
def test_coarse_facets_are_no_runaway(properties):
    coarse = surfaces.icosphere(1)
    output, _, [warning] = attempt("AnisotropicRemesh", coarse, TargetEdgeLength=0.2,
                                   MaximumNormalAngle=10, **properties)
    assert "flat facets" in warning
    assert output.GetNumberOfCells() < 3 * len(remesh(coarse, 0.2, **properties).triangles)


def test_the_output_is_the_same_on_any_threads(threads):  # noqa: F811
    one, many = (bounded(with_metric(BALL, BAND), 5, NumberOfThreads=n) for n in (1, threads))
    assert all(map(np.array_equal, one, many))


def test_the_minimum_edge_length_comes_first():
    output, _, [warning] = attempt("AnisotropicRemesh", BALL, TargetEdgeLength=0.5,
                                   MaximumNormalAngle=2, MinimumEdgeLength=0.3)
    assert "MinimumEdgeLength" in warning and output.GetNumberOfCells() < 700


@pytest.mark.parametrize("data, size", [(BALL, 0.5), (with_metric(BALL, BAND), 0)])
def test_a_bound_that_needs_too_many_triangles_is_refused_at_once(data, size):
    assert "Raise MaximumNormalAngle" in refusal("AnisotropicRemesh", data, TargetEdgeLength=size,
                                                 MaximumNormalAngle=1e-4)
