"""CAD parts and scans."""
import pytest

from support import measures
from support.meshes import cell_values, mesh_of, polydata, real_model
from support.running import refine, remesh, run

MODELS = ["alligator", "fandisk", "rocker-arm", "stanford-bunny", "suzanne", "teapot"]


@pytest.fixture(scope="module", params=MODELS)
def model(request):
    return refine(real_model(request.param), 1)


def test_refinement(model):
    measures.assert_valid(refine(model, 2), model)


@pytest.mark.parametrize("size", [0.008, 0.05, 10])
def test_remeshing(model, size):
    result = remesh(model, size)
    measures.assert_valid(result, model)
    if size < 0.01:
        assert measures.unit_share(result, size) > 0.9


def test_hermite_model(model):
    measures.assert_valid(remesh(model, 0.015, SurfaceModel=1), model)


@pytest.mark.parametrize("anisotropic", [False, True])
@pytest.mark.parametrize("tolerance", [0.1, 0.01])
def test_curvature_metric(model, tolerance, anisotropic):
    metric = run("CurvatureMetric", model, Tolerance=tolerance, Anisotropic=anisotropic)
    measures.assert_valid(remesh(metric, 0), model)


def test_hessian_metric_and_quality(model):
    data = polydata(model, {"f": (30 * model.points.sum(axis=1)).clip(-1, 1)})
    result = run("AnisotropicRemesh", run("HessianMetric", data, FieldArrayName="f"))
    measures.assert_valid(mesh_of(run("MetricQuality", result)), model)


def test_deviation(model):
    result = remesh(model, 0.03, MaximumDeviation=1e-3)
    measures.assert_valid(result, model)
    assert measures.deviation(result, model, most=5000) <= 1e-3


@pytest.mark.parametrize("tolerance", [0.1, 0.03])
def test_isotropic_rocker_arm_reaches_the_papers_worst_quality(tolerance):
    metric = run("CurvatureMetric", real_model("rocker-arm"), Tolerance=tolerance, Anisotropic=0)
    qualities = run("MetricQuality", mesh_of(run("AnisotropicRemesh", metric)))
    assert cell_values(qualities, "InradiusQuality").min() > 0.43
