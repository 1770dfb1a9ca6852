"""MetricQuality against exact values."""
import numpy as np
import pytest

from support import measures, surfaces
from support.meshes import Mesh, cell_values, field_value, merged, point_array, polydata
from support.running import refusal, remesh, run, with_metric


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
    assert field_value(output, "NumberOfTriangles") == 288
    assert field_value(output, "MeanQuality") == pytest.approx(qualities.mean())
    assert field_value(output, "WorstQuality") == pytest.approx(qualities.min())
    assert field_value(output, "UnitEdgeShare") == pytest.approx(measures.unit_share(source, size))
    assert field_value(output, "LongestEdge") == pytest.approx(measures.lengths(source, size).max())
    wanted = (1 - 1 / 9) / np.log(9) / 0.05**2 / np.sqrt(3 / 16)
    assert field_value(output, "WantedNumberOfTriangles") == pytest.approx(wanted, abs=1)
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


COUNTS = ["NumberOfSelfIntersections", "NumberOfBoundaryEdges", "NumberOfNonManifoldEdges",
          "NumberOfDegenerateTriangles", "NumberOfRepeatedTriangles", "NumberOfFlippedTriangles"]


def counts(mesh):
    output = run("MetricQuality", mesh)
    return [field_value(output, name) for name in COUNTS]


def test_smallest_angles_are_those_in_space():
    source = surfaces.torus(20, 8, 0.25)
    output = run("MetricQuality", polydata(source, {"Metric": [1, 0.1, 3] + 0 * source.points}))
    assert cell_values(output, "SmallestAngle") == pytest.approx(measures.smallest_angles(source))
    assert field_value(output, "SmallestAngle") == cell_values(output, "SmallestAngle").min()


def test_counts_of_faults():
    points, triangles = box = surfaces.box(1)
    assert counts(box) == [0] * 6
    assert counts(Mesh(points, triangles[1:])) == [0, 3, 0, 0, 0, 0]
    assert counts(merged(box, surfaces.moved(box, [1, 1, 0]))) == [0, 0, 1, 0, 0, 0]
    assert counts(Mesh(points, [*triangles, [0, 0, 1], *triangles[:2]])) == [0, 0, 0, 1, 2, 0]
    assert counts(Mesh(points, [triangles[0, ::-1], *triangles[1:]])) == [0, 0, 0, 0, 0, 1]


def test_the_triangles_that_intersect_are_marked():
    source = Mesh(np.array([[0.0, 0, 0], [4, 0, 0], [0, 4, 0], [4, 4, 0],
                            [1, 1, -1], [1, 1, 1], [2, 1, 1]]), [[0, 1, 2], [1, 3, 2], [4, 5, 6]])
    output = run("MetricQuality", source)
    assert cell_values(output, "SelfIntersecting").tolist() == [1, 0, 1]
    assert field_value(output, "NumberOfSelfIntersections") == 1


def test_distance_to_a_geometry():
    roof = surfaces.sheet(lambda u, v: (u, v, 0.2 * u), 5, 5)
    floor = polydata(surfaces.moved(surfaces.square(3), [-1, 0, 0], [2, 1, 1]))
    assert run("MetricQuality", roof).GetPointData().GetArray("Deviation") is None
    output = run("MetricQuality", roof, GeometryData=floor)
    assert point_array(output, "Deviation") == pytest.approx(roof.points[:, 2])
    # The floor reaches out from under the roof.
    assert field_value(output, "HausdorffDistance") == pytest.approx(1, rel=0.01)
