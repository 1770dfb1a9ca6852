"""BezierRefinement: the examples of RR-2462, and accuracy."""
import numpy as np
import pytest
from vtkmodules.vtkFiltersModeling import vtkButterflySubdivisionFilter

from support import measures, surfaces
from support.meshes import Mesh, cell_values, merged, mesh_of, polydata
from support.running import refine, run


def rim_radii(mesh, centre=0):
    return np.linalg.norm(mesh.points[measures.Edges(mesh).boundary] - centre, axis=2)


@pytest.mark.parametrize("cuts", [1, 2, 3, 5, 16])
def test_each_triangle_becomes_n_squared(cuts):
    source = surfaces.dome_on_half_disc()
    result = refine(source, cuts)
    assert len(result.triangles) == cuts**2 * len(source.triangles)
    assert np.array_equal(result.points[:len(source.points)], source.points)
    assert len(merged(result).points) == len(result.points)
    measures.assert_valid(result, source)


@pytest.mark.parametrize("source, distance", [
    (surfaces.sphere(200, 0.28), surfaces.off_sphere),
    (surfaces.torus(48, 24, 0.25), surfaces.off_torus)])
def test_is_fifteen_times_closer_than_butterfly(source, distance):
    butterfly = vtkButterflySubdivisionFilter()
    butterfly.SetInputData(polydata(source))
    butterfly.SetNumberOfSubdivisions(3)
    butterfly.Update()
    rival = distance(mesh_of(butterfly.GetOutput()).points).max()
    assert distance(refine(source, 8).points).max() < rival / 15


def test_twelve_gon_becomes_a_circle():
    result = refine(surfaces.disc(12), 8)
    assert abs(rim_radii(result) - 1).max() < 1e-3
    assert not result.points[:, 2].any()


def test_square_keeps_its_corners():
    result = refine(surfaces.square(1), 8)
    assert measures.areas(result).sum() == pytest.approx(1, abs=1e-14)
    assert result.points.min() == 0 and result.points.max() == 1


def test_square_loses_its_corners_at_angle_zero():
    source = Mesh(*surfaces.disc(4))
    result = refine(source, 8, FeatureAngle=0)
    assert abs(rim_radii(result) - 1).max() < 0.04
    measures.assert_valid(result, source)


def test_inner_circle_of_a_plate_becomes_round():
    plate, labels = surfaces.plate_with_circle(12)
    output = run("BezierRefinement", polydata(plate, cell_data={"part": labels}),
                 NumberOfCuts=8, SubdomainArrayName="part")
    result = mesh_of(output)
    inner = Mesh(result.points, result.triangles[cell_values(output, "part") == 1])
    assert abs(rim_radii(inner) - 0.75).max() < 1e-3
    assert measures.areas(result).sum() == pytest.approx(4, abs=1e-12)


def test_separate_tori_are_refined_as_each_alone():
    torus = surfaces.torus(24, 12)
    both = refine(merged(torus, surfaces.moved(torus, [3, 0, 0])), 4)
    alone = surfaces.off_torus(refine(torus, 4).points).max()
    assert measures.topology(both)[:2] == (0, 2)
    both.points[both.points[:, 0] > 1.5, 0] -= 3
    assert surfaces.off_torus(both.points).max() == pytest.approx(alone, rel=1e-6)
    assert alone < 2e-3


def test_hemisphere_joined_to_a_half_disc():
    result = refine(surfaces.dome_on_half_disc(), 6)
    is_flat = abs(result.corners[:, :, 2]).max(axis=1) < 1e-14
    assert measures.areas(result)[is_flat].sum() == pytest.approx(np.pi / 2, rel=1e-3)
    assert surfaces.off_sphere(result.points[np.unique(result.triangles[~is_flat])]).max() < 1e-3


def test_tilted_box_stays_exactly_flat():
    turn = np.linalg.qr(np.random.default_rng(1).normal(size=(3, 3)))[0]
    box = surfaces.box(3)
    points = refine(Mesh(box.points @ turn, box.triangles), 5).points @ turn.T
    assert abs(abs(points - 0.5).max(axis=1) - 0.5).max() < 1e-14


def test_normal_modes_rank_by_accuracy():
    sphere = surfaces.sphere(200, 0.28)
    data = polydata(sphere, {"Normals": sphere.points})
    fitted, weighted, given = (surfaces.off_sphere(refine(data, 6, NormalMode=mode).points).max()
                               for mode in range(3))
    assert max(given, fitted) < 1e-3 < weighted


def test_flat_ring_on_top_of_a_torus_is_no_plane():
    assert surfaces.off_torus(refine(surfaces.torus(60, 30), 3).points).max() < 1e-4
