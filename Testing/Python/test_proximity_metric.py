"""Sizes from gaps, thin walls and narrow faces."""
import numpy as np
import pytest

from support import measures, surfaces
from support.meshes import Mesh, merged, mesh_of, point_array
from support.running import refusal, run


def sizes_of(data, **properties):
    return point_array(run("ProximityMetric", data, **properties), "Metric")


def adapted(data, **properties):
    return mesh_of(run("AnisotropicRemesh", run("ProximityMetric", data, **properties)))


def mean_length(mesh, chosen):
    return measures.lengths(Mesh(mesh.points, mesh.triangles[chosen])).mean()


@pytest.mark.parametrize("cells", [1, 30])
@pytest.mark.parametrize("across", [2, 3])
def test_gap_between_two_plates(cells, across):
    plates = merged(surfaces.square(cells), surfaces.moved(surfaces.square(7), [0, 0, 0.06]))
    assert sizes_of(plates, CellsAcrossGap=across) == pytest.approx(0.06 / across)
    assert mean_length(adapted(plates, CellsAcrossGap=across), ...) == pytest.approx(
        0.06 / across, rel=0.1)


def test_wall_between_two_spheres():
    shell = merged(surfaces.sphere(3000), surfaces.moved(surfaces.sphere(2000), scale=1.09))
    assert sizes_of(shell) == pytest.approx(0.03, rel=0.05)


def test_corners_are_no_gaps():
    box = surfaces.box(4)
    assert sizes_of(box) == pytest.approx(np.ptp(box.points[:, 0]) / 3)


@pytest.mark.parametrize("cells", [(1, 1), (60, 6)])
def test_narrow_face_and_slit(cells):
    assert sizes_of(surfaces.sheet(lambda u, v: (u, 0.03 * v, 0 * u), *cells)) == pytest.approx(
        0.01, rel=0.02)
    halves = merged(surfaces.square(cells[1]), surfaces.moved(surfaces.square(5), [1.03, 0, 0]))
    assert sizes_of(halves)[abs(halves.points[:, 0] - 1.015) < 0.02] == pytest.approx(0.01, 0.02)


def test_gap_in_the_middle_of_a_large_triangle_is_refined_there_alone():
    ball = surfaces.moved(surfaces.sphere(500), [0.3, 0.6, 0.115], 0.1)
    mesh = adapted(merged(surfaces.square(1), ball))
    is_plate = mesh.centres[:, 2] == 0
    distances = np.linalg.norm(mesh.centres - [0.3, 0.6, 0], axis=1)
    assert mean_length(mesh, is_plate & (distances < 0.015)) == pytest.approx(0.005, rel=0.3)
    assert mean_length(mesh, is_plate & (distances > 0.5)) > 0.15


def chamfered_bar():
    return surfaces.extruded(np.array([(0.02, 0), (1, 0), (1, 1), (0, 1), (0, 0.02)]), 1)


def test_narrow_face_does_not_spread_over_a_large_one():
    mesh = adapted(chamfered_bar())
    distances = np.linalg.norm(mesh.centres[:, :2], axis=1)
    assert mean_length(mesh, abs(mesh.centres[:, :2].sum(axis=1) - 0.02) < 1e-9) == pytest.approx(
        0.02 * np.sqrt(2) / 3, rel=0.15)
    assert mean_length(mesh, distances > 0.8) > 0.2


def test_record_of_a_changed_metric_is_ignored():
    data = run("ProximityMetric", chamfered_bar())
    point_array(data, "Metric")[:] = 0.2
    mesh = mesh_of(run("AnisotropicRemesh", data))
    assert len(mesh.triangles) < 1000


def test_count_and_limits():
    assert len(adapted(chamfered_bar(), TargetNumberOfTriangles=6000).triangles) == pytest.approx(
        6000, rel=0.07)
    assert sizes_of(chamfered_bar(), MinimumEdgeLength=0.05).min() == pytest.approx(0.05)


def test_intersects_with_the_curvature():
    shapes = merged(surfaces.moved(surfaces.sphere(500), [3, 0, 0], 0.3), chamfered_bar())
    mesh = adapted(run("CurvatureMetric", shapes), IntersectArrayName="Metric")
    assert mean_length(mesh, mesh.centres[:, 0] > 2) == pytest.approx(
        0.3 * surfaces.TAU / 27, rel=0.15)
    assert mean_length(mesh, abs(mesh.centres[:, :2].sum(axis=1) - 0.02) < 1e-9) < 0.012


def test_no_cells_are_refused():
    assert "CellsAcrossGap" in refusal("ProximityMetric", surfaces.square(1), CellsAcrossGap=0)
