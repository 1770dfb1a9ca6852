"""MaximumDeviation, and the Hermite diffuse model."""
import numpy as np
import pytest

from support import measures, surfaces
from support.meshes import cell_values, mesh_of, point_array, polydata
from support.running import refusal, remesh, run

SPIKE = surfaces.sheet(lambda u, v: (u, v, 0.05 * np.exp(-((u - .5)**2 + (v - .5)**2) / 0.03**2)),
                       60, 60)
SHAPES = [surfaces.sphere(60, 0.2), surfaces.torus(60, 24, 0.2), surfaces.disc(6, 12), SPIKE,
          surfaces.dome_on_half_disc()]


@pytest.mark.parametrize("model", [0, 1, 2])
@pytest.mark.parametrize("size", [0.06, 10])
@pytest.mark.parametrize("source", SHAPES)
def test_distance_holds_both_ways(source, size, model):
    limit = 2e-3 * source.diagonal
    result = remesh(source, size, MaximumDeviation=limit, SurfaceModel=model)
    measures.assert_valid(result, source)
    assert measures.deviation(result, source, cuts=4, most=4000) <= limit


def test_a_loose_distance_changes_nothing():
    source = surfaces.torus(40, 20, 0.2)
    free, bound = (remesh(source, 0.1, MaximumDeviation=limit) for limit in (0, 0.2))
    assert len(bound.triangles) == pytest.approx(len(free.triangles), rel=0.03)
    assert surfaces.off_torus(bound.points).max() < 1e-3


@pytest.mark.parametrize("labelled", [False, True])
def test_refines_a_coarse_input_towards_its_geometry(labelled):
    shape = surfaces.torus(80, 32, 0.2)
    coarse = surfaces.torus(20, 10)
    data = polydata(coarse, {"x": coarse.points[:, 0]}, {"part": 1 * (coarse.centres[:, 1] > 0)})
    output = run("AnisotropicRemesh", data, GeometryData=polydata(shape), TargetEdgeLength=10,
                 MaximumDeviation=0.004, SubdomainArrayName="part" if labelled else None)
    result = mesh_of(output)
    measures.assert_valid(result, coarse)
    assert measures.deviation(result, shape) <= 0.004
    assert point_array(output, "x") == pytest.approx(result.points[:, 0], abs=0.05)
    assert (cell_values(output, "part") == (result.centres[:, 1] > 0)).mean() > 0.98


def test_a_distance_that_cannot_be_kept_is_refused():
    ball = surfaces.sphere(200)
    assert "rounding" in refusal("AnisotropicRemesh", ball, MaximumDeviation=1e-17)
    pinned = polydata(surfaces.moved(ball, 0, 1.05), vertices=[0])
    assert "cannot be kept" in refusal("AnisotropicRemesh", pinned, GeometryData=polydata(ball),
                                       MaximumDeviation=0.01)


@pytest.mark.parametrize("source, distance, limit", [
    (surfaces.sphere(200, 0.28), surfaces.off_sphere, 1e-3),
    (surfaces.torus(48, 24, 0.25), surfaces.off_torus, 1e-3),
    (surfaces.hemisphere(6, 12, 18, 24), surfaces.off_sphere, 1e-3),
    (surfaces.box(3), lambda p: abs(abs(p - 0.5).max(axis=1) - 0.5), 1e-15)])
def test_hermite_model_is_near_the_true_surface(source, distance, limit):
    result = remesh(source, 0.04, SurfaceModel=1)
    measures.assert_valid(result, source)
    assert distance(result.points).max() < limit
    assert measures.qualities(result).mean() > 0.95


def test_the_whole_distance_is_used():
    source = surfaces.torus(60, 24, 0.2)
    result = remesh(source, 10, MaximumDeviation=0.01)
    assert 0.0098 < measures.deviation(result, source, cuts=8, most=40000) <= 0.01


def test_the_distance_holds_in_single_precision():
    source = surfaces.moved(surfaces.sphere(300, 0.2), 5000)
    result = remesh(source, 10, MaximumDeviation=0.01, OutputPointsPrecision=0)
    assert measures.deviation(result, source, cuts=6) <= 0.01


@pytest.mark.parametrize("seed, angle", [(1, 0), (2, 45), (3, 0)])
def test_the_distance_holds_under_pleats(seed, angle):
    source = surfaces.square(16, 0.2, seed)
    pleats = np.flatnonzero((np.rint(16 * source.points[:, :2]) % 4 == 2).all(axis=1))
    source.points[pleats] += np.random.default_rng(seed).uniform(
        [0.07, -0.03, 0.003], [0.1, 0.03, 0.008], (len(pleats), 3))
    source.points[:, 2] += 0.2 * np.sin(3 * source.points[:, 0]) * np.cos(4 * source.points[:, 1])
    assert measures.turns(source).max() > 170
    result = remesh(source, 0.2, MaximumDeviation=0.002, FeatureAngle=angle)
    assert measures.deviation(result, source, cuts=6) <= 0.002


def test_a_one_sided_geometry_is_followed_wherever_it_is_flipped():
    shape = surfaces.moebius(42, 4)
    shuffled = shape._replace(triangles=np.random.default_rng(0).permutation(shape.triangles))
    given = mesh_of(run("CurvatureMetric", shuffled))
    result = remesh(given, 0.08, GeometryData=polydata(shape))
    measures.assert_valid(result, shape)
    assert measures.unit_share(result, 0.08) > 0.97
    assert measures.deviation(result, shape) < 0.01
