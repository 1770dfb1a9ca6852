"""A metric on cells."""
import numpy as np
import pytest

from support import measures, surfaces
from support.meshes import Mesh, cell_values, field_value, mesh_of, point_array, polydata
from support.running import refusal, run

UNIT_AREA = np.sqrt(3) / 4


def halves(cells, left, right):
    square = surfaces.square(cells)
    is_left = square.centres[:, 0] < 0.5
    return polydata(square, cell_data={"h": np.array([right, left])[is_left * 1],
                                       "medit:ref": is_left.astype(np.int32)})


def lengths_between(mesh, low, high):
    x = mesh.centres[:, 0]
    return measures.lengths(Mesh(mesh.points, mesh.triangles[(low < x) & (x < high)]))


@pytest.mark.parametrize("cells", [2, 40])
def test_size_holds_all_over_its_cell_and_is_graded_beyond(cells):
    output = run("AnisotropicRemesh", halves(cells, 0.01, 0.08), MetricArrayName="h")
    mesh = mesh_of(output)
    assert (cell_values(output, "medit:ref") == 1).sum() == pytest.approx(
        0.5 / UNIT_AREA / 0.01**2, rel=0.1)
    assert lengths_between(mesh, 0.47, 0.5).mean() == pytest.approx(0.01, rel=0.15)
    assert lengths_between(mesh, 0.75, 1).mean() == pytest.approx(0.08, rel=0.15)
    assert measures.smallest_angles(mesh).min() > 25
    assert field_value(run("MetricQuality", output, MetricArrayName="h"), "MeanQuality") > 0.9


def test_limits_and_count_apply():
    data = halves(2, 0.01, 0.08)
    mesh = mesh_of(run("AnisotropicRemesh", data, MetricArrayName="h", MinimumEdgeLength=0.03,
                       Gradation=1.05))
    assert lengths_between(mesh, 0, 0.5).mean() == pytest.approx(0.03, rel=0.1)
    assert lengths_between(mesh, 0.85, 0.95).mean() == pytest.approx(0.05, rel=0.1)
    mesh = mesh_of(run("AnisotropicRemesh", data, MetricArrayName="h",
                       TargetNumberOfTriangles=3000))
    assert len(mesh.triangles) == pytest.approx(3000, rel=0.03)


def test_lengths_along_the_axes():
    output = run("AnisotropicRemesh", halves(2, [0.1, 0.01, 1], [0.1] * 3), MetricArrayName="h")
    assert (cell_values(output, "medit:ref") == 1).sum() == pytest.approx(
        0.5 / UNIT_AREA / 0.001, rel=0.15)


def test_metric_filter_intersects_with_it():
    output = run("CurvatureMetric", halves(10, 0.02, 0.08), IntersectArrayName="h",
                 Anisotropic=False)
    x = mesh_of(output).points[:, 0]
    assert point_array(output, "Metric")[x < 0.51] == pytest.approx(0.02)
    assert point_array(output, "Metric")[x > 0.8] == pytest.approx(0.08)


def test_bad_size_is_refused_with_its_cell():
    sizes = np.array([0.1, -1])
    assert "not positive at cell 1" in refusal(
        "AnisotropicRemesh", polydata(surfaces.square(1), cell_data={"h": sizes}),
        MetricArrayName="h")
