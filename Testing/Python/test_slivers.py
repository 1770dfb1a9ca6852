"""Grading down to close features, and MinimumAngle."""
import numpy as np
import pytest

from support import measures, parts, surfaces
from support.meshes import Mesh, mesh_of
from support.running import attempt, remesh, with_metric

PINHOLE = parts.drilled_plate([(20, 20, 0.05)], height=1)
SHEET_METAL = surfaces.moved(surfaces.box(1), scale=[1, 0.7, 0.01])
CLIPPED_CORNER = surfaces.triangulated(
    np.array([[0, 0, 0], [1, 0, 0], [1, 0.999, 0], [0.999, 1, 0], [0, 1, 0]]))
SQUASHED_BALL = surfaces.moved(surfaces.sphere(1500), scale=[1, 1, 0.1])
CLOSE_FEATURES = [(PINHOLE, 4), (SHEET_METAL, 0.1), (CLIPPED_CORNER, 0.05), (SQUASHED_BALL, 0.2)]


def wedge(degrees):
    return Mesh(np.array([[0, 0, 0], [1, 0, 0], [1, np.tan(np.radians(degrees)), 0]]),
                np.array([[0, 1, 2]]))


def test_the_mesh_grades_down_to_a_short_edge():
    result = remesh(CLIPPED_CORNER, 0.05)
    assert measures.smallest_angles(result).min() > 20
    assert len(result.triangles) < 1.15 * measures.wanted_count(result, 0.05)


@pytest.mark.parametrize("source, size", CLOSE_FEATURES)
def test_grading_adds_about_what_the_size_asks_for_at_most(source, size):
    bare, graded = remesh(source, size, MinimumEdgeLength=size), remesh(source, size)
    # The budget rests on an estimate.
    assert 0 < len(graded.triangles) - len(bare.triangles) < 1.4 * measures.wanted_count(bare, size)
    before, after = measures.smallest_angles(bare), measures.smallest_angles(graded)
    if source is SHEET_METAL:
        # The budget does not reach the width of its rim, whose slivers only get less thin.
        assert np.quantile(after, 0.02) > 1.3 * np.quantile(before, 0.02)
    else:
        assert (after < 25).mean() < (before < 25).mean()


@pytest.mark.parametrize("angle", [20, 25, 30])
@pytest.mark.parametrize("source, size", CLOSE_FEATURES + [(SHEET_METAL, 10)])
def test_minimum_angle_is_a_bound(source, size, angle):
    output, errors, warnings = attempt("AnisotropicRemesh", source, TargetEdgeLength=size,
                                       MinimumAngle=angle)
    assert not errors and not warnings
    measures.assert_valid(mesh_of(output), source)
    assert measures.smallest_angles(mesh_of(output)).min() >= angle


@pytest.mark.parametrize("degrees", [2, 10, 22])
def test_only_a_sharper_corner_keeps_slivers(degrees):
    output, _, warnings = attempt("AnisotropicRemesh", wedge(degrees), TargetEdgeLength=0.05,
                                  MinimumAngle=25)
    result = mesh_of(output)
    slivers = result.centres[measures.smallest_angles(result) < 25]
    assert not warnings and 0 < len(slivers) < 16 and slivers[:, 0].max() < 3 * 0.05


def test_a_missed_angle_is_told():
    [warning] = attempt("AnisotropicRemesh", SHEET_METAL, TargetEdgeLength=0.1, MinimumAngle=25,
                        MinimumEdgeLength=0.08).warnings
    assert "MinimumAngle is missed near" in warning
    stretched = with_metric(surfaces.square(4), lambda p: np.diag([400, 25, 25]) + 0 * p[:, None])
    [warning] = attempt("AnisotropicRemesh", stretched, MinimumAngle=25).warnings
    assert "isotropic" in warning


@pytest.mark.parametrize("feature_angle", [0, 45])
@pytest.mark.parametrize("radius", [0.7, 1.3, 4])
def test_an_arc_tangent_to_a_line_gives_no_flat_triangle(radius, feature_angle):
    arc = np.arange(4) * 0.11
    outline = np.r_[[[0, 0]], np.c_[2.5 - radius * np.sin(arc), radius * (1 - np.cos(arc))]]
    source = surfaces.extruded(outline, 2)
    result = remesh(source, 0.5, FeatureAngle=feature_angle)
    assert measures.smallest_angles(result).min() > measures.smallest_angles(source).min() / 10
    measures.assert_fine_enough(result, 0.5)


def test_a_pleat_in_a_scan_is_dropped():
    points, triangles = surfaces.sheet(lambda u, v: (u, v, 0.1 * np.sin(4 * u) * np.cos(3 * v)),
                                       50, 50)
    points[np.linalg.norm(points[:, :2] - 0.5, axis=1).argmin()] += [0.03, 0.004, 0.004]
    result = remesh(Mesh(points, triangles), 0.08)
    assert measures.smallest_angles(result).min() > 25 and measures.turns(result).max() < 30
    assert measures.unit_share(result, 0.08) > 0.95
