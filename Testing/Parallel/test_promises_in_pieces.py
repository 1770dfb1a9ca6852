"""Walls keep apart, angles hold and the report is the serial one, however a surface is divided."""
import pytest

from support import measures, surfaces
from support.crossings import count_piercings, thin_pipe
from support.meshes import Mesh, field_value, merged, polydata
from support.pieces import joined, piece_of, run_together
from support.running import run


@pytest.mark.parametrize("partition", ["slabs", "sectors"])
def test_thin_walls_keep_apart(partition):
    output = run_together("AnisotropicRemesh", piece_of(thin_pipe(), partition),
                          TargetEdgeLength=0.5)
    result = joined(output)[0]
    measures.assert_valid(result, thin_pipe())
    assert count_piercings(result) == 0


def test_minimum_angle():
    plate = surfaces.moved(surfaces.box(6), scale=[1, 0.7, 0.02])
    output = run_together("AnisotropicRemesh", piece_of(plate, "slabs"), TargetEdgeLength=0.1,
                          MinimumAngle=25)
    assert measures.smallest_angles(joined(output)[0]).min() >= 25


def test_the_report_is_the_serial_one():
    ball = surfaces.sphere(300)
    both = merged(ball, surfaces.moved(Mesh(ball.points, ball.triangles[5:]), [1.2, 0, 0]))
    serial = run("MetricQuality", both, GeometryData=polydata(surfaces.box(2)))
    output = run_together("MetricQuality", piece_of(both, "sectors"),
                          GeometryData=piece_of(surfaces.box(2), "slabs"))
    for name in ["NumberOfSelfIntersections", "NumberOfBoundaryEdges", "SmallestAngle"]:
        assert field_value(output, name) == pytest.approx(field_value(serial, name)) != 0
    assert field_value(output, "HausdorffDistance") == pytest.approx(
        field_value(serial, "HausdorffDistance"), rel=0.01)
