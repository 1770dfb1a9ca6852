"""CAD parts and scans."""
import pytest

from support import measures
from support.meshes import real_model
from support.running import refine, remesh

MODELS = ["alligator", "fandisk", "rocker-arm", "stanford-bunny", "suzanne", "teapot"]


@pytest.fixture(scope="module", params=MODELS)
def model(request):
    return real_model(request.param)


def test_refinement(model):
    measures.assert_valid(refine(model, 2), refine(model, 1))


@pytest.mark.parametrize("size", [0.008, 0.05, 10])
def test_remeshing(model, size):
    result = remesh(model, size)
    measures.assert_valid(result, refine(model, 1))
    if size < 0.01:
        assert measures.unit_share(result, size) > 0.9
