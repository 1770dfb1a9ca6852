"""MetricQuality against exact values."""
import numpy as np
import pytest

from support import measures, surfaces
from support.meshes import Mesh, cell_values, polydata
from support.running import refusal, remesh, run, with_metric


def summary(output, name):
    return output.GetFieldData().GetArray(name).GetValue(0)


def test_right_triangle():
    source = Mesh(np.array([[0.0, 0, 0], [6, 0, 0], [0, 2, 0]]), np.array([[0, 1, 2]]))
    output = run("MetricQuality", polydata(source, {"Metric": np.tile([2, 0.5, 1], (3, 1))}))
    expected = {"ShortestEdge": 3, "LongestEdge": 5, "MeanRatio": 24 * np.sqrt(3) / 50,
                "GammaRatio": 50 / 24 / np.sqrt(3), "InradiusQuality": 2 * np.sqrt(3) / 5,
                "PerimeterQuality": 27 * 3 * 2 * 1 / 6**3}
    assert {name: cell_values(output, name)[0] for name in expected} == pytest.approx(expected)


def test_summary():
    def size(p):
        return 0.05 * 3 ** p[:, 0]
    source = surfaces.square(12, 0.3)
    output = run("MetricQuality", with_metric(source, size))
    qualities = measures.qualities(source)
    assert cell_values(output, "MeanRatio") == pytest.approx(qualities)
    assert summary(output, "NumberOfTriangles") == 288
    assert summary(output, "MeanQuality") == pytest.approx(qualities.mean())
    assert summary(output, "WorstQuality") == pytest.approx(qualities.min())
    assert summary(output, "UnitEdgeShare") == pytest.approx(measures.unit_share(source, size))
    assert summary(output, "LongestEdge") == pytest.approx(measures.lengths(source, size).max())
    wanted = (1 - 1 / 9) / np.log(9) / 0.05**2 / np.sqrt(3 / 16)
    assert summary(output, "WantedNumberOfTriangles") == pytest.approx(wanted, abs=1)
    assert len(remesh(with_metric(source, size), 0).triangles) == pytest.approx(wanted, rel=0.1)


def test_without_a_metric_and_with_lines():
    data = polydata(surfaces.square(2), lines=[[0, 1, 2]])
    output = run("MetricQuality", data, TargetEdgeLength=0.25)
    shortest = cell_values(output, "ShortestEdge")
    assert np.isnan(shortest[0]) and shortest[1:] == pytest.approx([2] * 8)
    assert data.GetCellData().GetNumberOfArrays() == data.GetFieldData().GetNumberOfArrays() == 0
    assert "MetricArray" in refusal("MetricQuality", data, MetricArrayName="h")


def test_a_constant_metric_with_one_long_axis_is_taken_as_given():
    source, sizes = surfaces.torus(30, 14, 0.25), np.array([0.01, 0.01, 1])
    output = run("MetricQuality", polydata(source, {"Metric": sizes + 0 * source.points}))
    corners = source.corners / sizes
    lengths = np.linalg.norm(np.roll(corners, 1, axis=1) - corners, axis=2)
    assert cell_values(output, "ShortestEdge") == pytest.approx(lengths.min(axis=1))
