"""CAD parts and scans."""
import pytest

from support import measures
from support.meshes import cell_values, mesh_of, point_array, polydata, real_model
from support.running import refine, remesh, run

# The most triangles that each model's features and shape may need: a quarter more than they do.
SHAPE_COUNTS = {"alligator": 115, "fandisk": 155, "rocker-arm": 245, "stanford-bunny": 780,
                "suzanne": 860, "teapot": 715}


@pytest.fixture(scope="module", params=SHAPE_COUNTS)
def name(request):
    return request.param


@pytest.fixture(scope="module")
def model(name):
    return refine(real_model(name), 1)


def assert_follows(result, metric, name):
    measures.assert_fine_enough(result, metric)
    measures.assert_coarse_enough(result, metric, SHAPE_COUNTS[name])


def assert_follows_its_array(output, name):
    assert_follows(mesh_of(output), measures.carried_metric(point_array(output, "Metric")), name)


def test_refinement(model):
    result = refine(model, 2)
    measures.assert_valid(result, model)
    assert len(result.triangles) == 4 * len(model.triangles)


@pytest.mark.parametrize("size", [0.008, 0.05, 10])
def test_remeshing(name, model, size):
    result = remesh(model, size)
    measures.assert_valid(result, model)
    assert_follows(result, size, name)
    if size < 0.01:
        assert measures.unit_share(result, size) > 0.9


def test_hermite_model(name, model):
    result = remesh(model, 0.015, SurfaceModel=1)
    measures.assert_valid(result, model)
    assert_follows(result, 0.015, name)
    assert measures.area_share_of_unit_triangles(result, 0.015) > 0.9
    assert (measures.smallest_angles(result) < 25).mean() < 0.01


@pytest.mark.parametrize("anisotropic", [False, True])
@pytest.mark.parametrize("tolerance", [0.1, 0.01])
def test_curvature_metric(name, model, tolerance, anisotropic):
    metric = run("CurvatureMetric", model, Tolerance=tolerance, Anisotropic=anisotropic)
    output = run("AnisotropicRemesh", metric)
    measures.assert_valid(mesh_of(output), model)
    assert_follows_its_array(output, name)


def test_hessian_metric_and_quality(name, model):
    data = polydata(model, {"f": (30 * model.points.sum(axis=1)).clip(-1, 1)})
    result = run("AnisotropicRemesh", run("HessianMetric", data, FieldArrayName="f"))
    measures.assert_valid(mesh_of(run("MetricQuality", result)), model)
    assert_follows_its_array(result, name)


def test_deviation(model):
    result = remesh(model, 0.03, MaximumDeviation=1e-3)
    measures.assert_valid(result, model)
    assert measures.deviation(result, model, most=5000) <= 1e-3
    measures.assert_fine_enough(result, 0.03)
    measures.assert_not_passed_through(result, model, 0.03)
    # The distance takes more triangles than the size alone, but no more than at 0.45 of it.
    assert len(result.triangles) < measures.wanted_count(model, 0.45 * 0.03)


@pytest.mark.parametrize("tolerance", [0.1, 0.03])
def test_isotropic_rocker_arm_reaches_the_papers_worst_quality(tolerance):
    metric = run("CurvatureMetric", real_model("rocker-arm"), Tolerance=tolerance, Anisotropic=0)
    qualities = run("MetricQuality", mesh_of(run("AnisotropicRemesh", metric)))
    assert cell_values(qualities, "InradiusQuality").min() > 0.43
