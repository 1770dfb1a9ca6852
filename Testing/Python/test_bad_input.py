"""Bad input gives one error that names the cause, and an empty output."""
import numpy as np
import pytest
from vtkmodules.vtkCommonDataModel import vtkPolyData

from support import surfaces
from support.meshes import polydata
from support.running import attempt, refusal

SQUARE = surfaces.square(3)
SURFACE_FILTERS = ["BezierRefinement", "AnisotropicRemesh"]


@pytest.mark.parametrize("kind", SURFACE_FILTERS)
def test_empty_input_gives_empty_output(kind):
    outcome = attempt(kind, vtkPolyData())
    assert outcome.output.GetNumberOfPoints() == 0 and not outcome.errors and not outcome.warnings


@pytest.mark.parametrize("kind", SURFACE_FILTERS)
@pytest.mark.parametrize("value", [np.nan, np.inf])
def test_coordinate_that_is_not_finite(kind, value):
    points = SQUARE.points.copy()
    points[[6, 9], 1] = value
    assert "Point 6 " in refusal(kind, (points, SQUARE.triangles))


@pytest.mark.parametrize("kind", SURFACE_FILTERS)
def test_point_id_out_of_range(kind):
    assert "point 99" in refusal(kind, (SQUARE.points, [[0, 1, 99]]))


@pytest.mark.parametrize("selector", ["MetricArray", "SubdomainArray", "FixedPointArray"])
def test_missing_array(selector):
    message = refusal("AnisotropicRemesh", SQUARE, **{f"{selector}Name": "100%s"})
    assert '"100%s"' in message and selector in message


def test_point_array_on_the_cells():
    data = polydata(SQUARE, cell_data={"h": np.ones(18)})
    assert "Cell Data to Point Data" in refusal("AnisotropicRemesh", data, FixedPointArrayName="h")


@pytest.mark.parametrize("components", [2, 4, 7])
def test_wrong_number_of_components(components):
    message = refusal("AnisotropicRemesh", polydata(SQUARE, {"Metric": np.ones((16, components))}))
    assert f'"Metric" has {components} components' in message


@pytest.mark.parametrize("good, bad", [
    ([1], [np.nan]), ([1], [0]), ([1], [-1]), ([1], [np.inf]), ([1, 1, 1], [1, 0, 1]),
    ([1, 1, 1, 0, 0, 0], [0] * 6), ([1, 1, 1, 0, 0, 0], [1, 1, 1, 2, 0, 0]),
    ([1, 1, 1, 0, 0, 0], [-1, -1, 1, 0, 0, 0])])
def test_bad_metric_names_its_first_point(good, bad):
    values = np.tile(np.array(good, float), (16, 1))
    values[[7, 12]] = bad
    message = refusal("AnisotropicRemesh", polydata(SQUARE, {"size": values}),
                      MetricArrayName="size")
    assert '"size"' in message and "point 7." in message


def test_limits_that_contradict_each_other():
    assert "MinimumEdgeLength" in refusal("AnisotropicRemesh", SQUARE,
                                          MinimumEdgeLength=2, MaximumEdgeLength=1)
    assert "Gradation" in refusal("AnisotropicRemesh", SQUARE, Gradation=0.5)


def test_too_large_a_job_is_refused_with_its_count():
    assert "about 1.8e+11 " in refusal("BezierRefinement", SQUARE, NumberOfCuts=100000)
    assert "about 2.31e+08 " in refusal("AnisotropicRemesh", SQUARE, TargetEdgeLength=1e-4)
    assert "is 100." in refusal("AnisotropicRemesh", SQUARE, TargetEdgeLength=0.1,
                                MaximumNumberOfTriangles=100)


def test_normals_from_an_input_that_has_none():
    assert "NormalMode" in refusal("BezierRefinement", SQUARE, NormalMode=2)


def test_geometry_that_is_elsewhere():
    far = polydata(surfaces.moved(SQUARE, [0, 0, 5]))
    assert "Geometry" in refusal("AnisotropicRemesh", SQUARE, GeometryData=far)
