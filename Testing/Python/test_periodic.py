"""Periodic boundaries and faces."""
import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from support import measures, surfaces
from support.controls import (assert_faces_match, assert_same_points, assert_tiles,
                              boundary_edges, gyroid, triangle_set)
from support.meshes import cell_values, merged, mesh_of, polydata
from support.running import attempt, refusal, run, with_metric

X, XY, XYZ = [1, 0, 0], [1, 0, 0, 0, 1, 0], [1, 0, 0, 0, 1, 0, 0, 0, 1]


def periodic(data, **properties):
    outcome = attempt("AnisotropicRemesh", data, **properties)
    assert not outcome.errors + outcome.warnings
    return mesh_of(outcome.output)


@pytest.mark.parametrize("properties", [
    {"TargetEdgeLength": 0.02}, {"TargetEdgeLength": 0.12}, {},
    {"TargetEdgeLength": 0.2, "MaximumDeviation": 0.002},
    {"TargetEdgeLength": 0.07, "MinimumAngle": 25}])
def test_gyroid_tiles_in_three_directions(properties):
    cell = gyroid()
    mesh = periodic(cell, PeriodicTranslations=XYZ, **properties)
    measures.assert_valid(mesh, cell)
    assert_tiles(mesh, range(3))
    assert (measures.smallest_angles(mesh) < 25).mean() < 0.02


def test_other_boundaries_stay_free():
    assert_tiles(periodic(gyroid(), PeriodicTranslations=X, TargetEdgeLength=0.06), [0])


def test_sides_need_not_have_the_same_points():
    def wave(cells, start):
        def position(u, v):
            return start + u / 2, v, 0.05 * np.sin(surfaces.TAU * v) * abs(2 * start + u - 1)
        return surfaces.sheet(position, 4, cells)
    mesh = mesh_of(run("AnisotropicRemesh", merged(wave(17, 0), wave(24, 0.5)),
                       PeriodicTranslations=X, TargetEdgeLength=0.03))
    assert_tiles(mesh, [0])


@pytest.mark.parametrize("stretch", [1, 8])
def test_coarse_side_follows_the_fine_one(stretch):
    def metric(points):
        sizes = 0.01 + 0.1 * np.hypot(points[:, 0] - 1, points[:, 1] - 0.4)
        return np.diag([stretch**-2, 1, 1]) / sizes[:, None, None]**2
    mesh = periodic(with_metric(surfaces.square(30), metric), PeriodicTranslations=XY)
    assert_tiles(mesh, [0, 1])
    assert measures.lengths(mesh, metric).max() < 2
    assert stretch > 1 or measures.smallest_angles(mesh).min() > 24


@pytest.mark.parametrize("degrees", [30, 120, 180])
def test_sector_matches_by_rotation(degrees):
    def position(u, v):
        radius, angle = 1 + v, np.radians(degrees) * u + 0.3 * v**2
        return 5 + radius * np.cos(angle), radius * np.sin(angle), 0.3 * v**2
    sector = surfaces.sheet(position, 20, 8)
    data = polydata(sector, {"Metric": 0.03 + 0.02 * abs(sector.points[:, 1])})
    middles = boundary_edges(periodic(data, PeriodicAngle=degrees, PeriodicAxis=(0, 0, 2),
                                      PeriodicCenter=(5, 0, 0))).mean(axis=1) - [5, 0, 0]
    radii = np.hypot(*middles[:, :2].T)
    along = np.arctan2(middles[:, 1], middles[:, 0]) - 0.3 * (radii - 1)**2
    is_side = (1.003 < radii) & (radii < 1.997)
    turn = Rotation.from_euler("z", degrees, degrees=True)
    assert_same_points(turn.apply(middles[is_side & (abs(along) < 0.01)]),
                       middles[is_side & (abs(along) > 0.01)])


@pytest.mark.parametrize("cells", [1, 6])
def test_faces_of_a_closed_cell_get_the_same_triangles(cells):
    box = surfaces.box(cells)
    data = polydata(box, {"Metric": 0.04 + 0.1 * np.linalg.norm(box.points - 1, axis=1),
                          "x": box.points}, {"side": (box.centres[:, 0] > 0.999) * 1})
    output = run("AnisotropicRemesh", data, PeriodicTranslations=XYZ)
    mesh = mesh_of(output)
    measures.assert_valid(mesh, box)
    assert_faces_match(mesh)
    assert measures.smallest_angles(mesh).min() > 24
    assert np.asarray(output.GetPointData().GetArray("x")) == pytest.approx(mesh.points)
    assert np.array_equal(cell_values(output, "side"), mesh.centres[:, 0] > 0.999)


def test_with_a_level_set_and_a_conserved_array():
    box = surfaces.box(8)
    data = polydata(box, {"f": np.cos(surfaces.TAU * box.points).sum(axis=1)},
                    {"q": box.centres[:, 0]})
    output = run("AnisotropicRemesh", data, PeriodicTranslations=XYZ, TargetEdgeLength=0.06,
                 LevelSetArrayName="f", LevelSetValue=0.6, ConservedArrays=["q"])
    assert_faces_match(mesh_of(output))
    assert measures.areas(mesh_of(output)) @ cell_values(output, "q") == pytest.approx(3, 1e-13)


def test_selected_side_follows_the_one_that_stays():
    square = surfaces.square(10)
    chosen = square.centres[:, 0] > 0.5
    output = run("AnisotropicRemesh", polydata(square, cell_data={"chosen": chosen * 1}),
                 PeriodicTranslations=XY, SelectionArrayName="chosen", TargetEdgeLength=0.03)
    mesh = mesh_of(output)
    assert_tiles(mesh, [0, 1])
    assert triangle_set(mesh, cell_values(output, "chosen") == 0) == triangle_set(square, ~chosen)


def place_in(message):
    return np.array(message.split("near (")[1].split(")")[0].split(","), float)


@pytest.mark.parametrize("shift", [[0.03, 0, 0], [0, 0, 0.03], [-0.04, 0, 0]])
def test_boundary_with_a_bump_is_refused_with_its_place(shift):
    square = surfaces.square(10)
    square.points[np.linalg.norm(square.points - [1, 0.7, 0], axis=1) < 1e-9] += shift
    message = refusal("AnisotropicRemesh", square, PeriodicTranslations=X)
    assert "do not match" in message and abs(place_in(message)[1] - 0.7) < 0.11


def test_face_with_a_dent_is_refused():
    box = surfaces.box(8)
    box.points[np.linalg.norm(box.points - [1, 0.5, 0.5], axis=1) < 0.2, 0] = 0.7
    message = refusal("AnisotropicRemesh", box, PeriodicTranslations=X)
    assert abs(place_in(message)[1:] - 0.5).max() < 0.35


@pytest.mark.parametrize("properties, cause", [
    ({"PeriodicTranslations": [1.01, 0, 0]}, "do not match"),
    ({"PeriodicTranslations": [1, 0]}, "x, y and z"),
    ({"PeriodicTranslations": [0, 0, 0]}, "zero"), ({"PeriodicAngle": 30}, "PeriodicAxis")])
def test_wrong_setting_is_refused(properties, cause):
    assert cause in refusal("AnisotropicRemesh", surfaces.square(4), **properties)
