"""CurvatureMetric on exports: exact curvatures, and small sizes only where the part is curved."""
import numpy as np
import pytest
from vtkmodules.vtkCommonDataModel import vtkPolyData

from support import measures, parts, surfaces
from support.meshes import add_arrays, mesh_of, point_array, polydata
from support.running import remesh, run

PLATE = parts.drilled_plate([(6, 6, 1.5), (54, 6, 1.5), (6, 34, 1.5), (54, 34, 1.5)])


def by_curvature(mesh, **properties):
    return remesh(run("CurvatureMetric", mesh, **properties), 0)


def count_in_the_middle(mesh):
    return (abs(mesh.centres[:, :2] - [30, 20]) < [15, 10]).all(axis=1).sum()


@pytest.mark.parametrize("storage", ["double", "float", "4 decimals"])
def test_curvatures_are_exact(storage):
    source = surfaces.turned(parts.shaft().points, 32)
    output = run("CurvatureMetric", parts.stored(source, storage).mesh)
    least, most = (point_array(output, f"{end}Curvature") for end in ("Minimum", "Maximum"))
    radii, z = np.hypot(*source.points[:, :2].T), source.points[:, 2]
    on_wall = np.isclose(z, 38)
    assert most[on_wall] == pytest.approx(1 / 14, rel=1e-3)
    assert least[on_wall] == pytest.approx(0, abs=1e-5)
    assert most[(radii > 11.9) & (z < 32.1)] == pytest.approx(1 / 2, rel=1e-3)
    assert least[(radii < 10.1) & (abs(z - 29.25) < 0.8)] == pytest.approx(-1 / 1.5, rel=1e-3)


def test_chamfers_cost_nothing():
    source = surfaces.extruded([(1, 0), (19, 0), (20, 1), (20, 11), (19, 12), (1, 12), (0, 11),
                                (0, 1)], 30)
    output = run("CurvatureMetric", source, Anisotropic=False)
    assert point_array(output, "Metric") == pytest.approx(source.diagonal / 4)


def test_wall_does_not_inherit_the_bend_at_its_end():
    def count_on_wall(bands):
        ends = parts.profile([(0, 0), (1, 0, 0.15), (1, 4.3, 0.15), (0, 4.3)], 6).points
        wall = np.c_[np.ones(bands + 1), np.linspace(0.15, 4.15, bands + 1)][1:-1]
        result = by_curvature(surfaces.turned(np.r_[ends[:8], wall, ends[8:]], 48))
        return (abs(result.centres[:, 2] - 2.15) < 1.5).sum()
    assert count_on_wall(1) == pytest.approx(count_on_wall(40), rel=0.3)


@pytest.mark.parametrize("anisotropic", [True, False])
def test_plane_does_not_inherit_the_size_of_its_holes(anisotropic):
    result = by_curvature(PLATE, Anisotropic=anisotropic)
    measures.assert_valid(result, PLATE)
    assert count_in_the_middle(result) < 80
    on_rim = np.isclose(np.linalg.norm(result.points - [6, 6, 0], axis=1), 1.5)
    assert on_rim.sum() == pytest.approx(27, abs=3)


def test_count_is_met():
    assert len(by_curvature(PLATE, TargetNumberOfTriangles=3000, Anisotropic=False).triangles) == \
        pytest.approx(3000, rel=0.1)


def test_remesher_limits_hold_inside_faces():
    result = remesh(run("CurvatureMetric", PLATE, Anisotropic=False), 0, MaximumEdgeLength=1.5)
    assert measures.lengths(result, 1.5).max() < 2


def test_quality_report_wants_what_the_remesher_makes():
    metric = run("CurvatureMetric", PLATE, Anisotropic=False)
    wanted = run("MetricQuality", metric).GetFieldData().GetArray("WantedNumberOfTriangles")
    assert len(remesh(metric, 0).triangles) == pytest.approx(wanted.GetValue(0), rel=0.15)


def test_a_metric_that_was_changed_is_taken_as_it_stands():
    edited = vtkPolyData()
    edited.DeepCopy(run("CurvatureMetric", PLATE, Anisotropic=False))
    add_arrays(edited.GetPointData(), {"Metric": np.full(len(PLATE.points), 1.0)})
    assert measures.unit_share(mesh_of(run("AnisotropicRemesh", edited)), 1.0) > 0.98


def test_a_border_down_a_cone_does_not_keep_the_size_of_its_apex():
    cone = surfaces.turned([(1, 0), (0.5, 1.5), (0, 3)], 50)
    data = polydata(cone, {}, {"part": 1 * (cone.centres[:, 1] > 0)})
    metric = run("CurvatureMetric", data, TargetNumberOfTriangles=100, SubdomainArrayName="part")
    assert len(remesh(metric, 0, SubdomainArrayName="part").triangles) == \
        pytest.approx(100, rel=0.25)
