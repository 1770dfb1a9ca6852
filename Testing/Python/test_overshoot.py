"""Where no face is recognised, the surface leaves the triangles only as far as they bend."""
import numpy as np
import pytest

from support import measures, parts, surfaces
from support.meshes import point_array, polydata
from support.running import refine, run

BOTH_WAYS = pytest.mark.parametrize("recognize", [True, False])


@BOTH_WAYS
@pytest.mark.parametrize("degrees", [15, 40, 70])
@pytest.mark.parametrize("jitter", [0, 0.2])
def test_cliff_is_not_overshot(degrees, jitter, recognize):
    height = np.tan(np.radians(degrees)) / 20
    source = surfaces.sheet(lambda u, v: (u, v, height * (np.rint(20 * u) > 10)), 20, 20, jitter)
    z = refine(source, 6, RecognizeFaces=recognize).points[:, 2]
    assert max(-z.min(), z.max() - height) < (1e-12 if recognize else 0.02 * height)


@BOTH_WAYS
def test_long_side_beside_a_free_form_fillet_stays_near(recognize):
    arc = np.linspace(0, np.pi / 2, 6)
    x, z = np.r_[-10, 0.5 * np.sin(arc), 0.5], np.r_[0.3, 0.3 * np.cos(arc), -10]
    # Twisted, so that no two triangles are coplanar.
    source = surfaces.sheet(lambda u, v: (x[np.rint(7 * u).astype(int)], 8 * v,
                                          z[np.rint(7 * u).astype(int)] + 0.05 * u * v), 7, 2)
    result = refine(source, 8, RecognizeFaces=recognize)
    assert measures.distances(result.points, source).max() < 0.02


def test_chamfers_of_a_free_form_wall_stay_sharp():
    ellipse = surfaces.ring(60)[:, :2] * [1, 0.6]
    outline = np.array([(0, 0), (9, 0), (10, 1), (10, 7), (9, 8), (0, 8)])

    def position(u, v):
        radius, z = outline[np.rint(5 * v).astype(int)].T
        return (*(ellipse[np.rint(60 * u).astype(int) % 60].T * radius), z)
    source = surfaces.merged(surfaces.sheet(position, 60, 5))
    points = refine(source, 6).points
    radii = np.hypot(points[:, 0], points[:, 1] / 0.6)
    assert parts.profile(outline).distance(np.c_[radii, points[:, 2]]).max() < 0.005


def test_shortened_tangents_do_not_shift_the_arrays():
    """Left where its parameter has it, a value would be off by up to a tenth of an edge."""
    source = surfaces.sheet(lambda u, v: (u, v, 0.04 * (u > 0.52) + 0.01 * v * v), 20, 20)
    output = run("BezierRefinement", polydata(source, {"x": source.points[:, 0]}), NumberOfCuts=6,
                 RecognizeFaces=False)
    assert point_array(output, "x") == pytest.approx(np.asarray(output.GetPoints().GetData())[:, 0],
                                                     abs=2.5e-3)


def test_a_needle_does_not_swell_without_a_feature_angle():
    needle = surfaces.turned([(0.2, 0), (0, 1)], 30)
    points = refine(needle, 6, FeatureAngle=0).points
    assert np.hypot(*points[:, :2].T) == pytest.approx(0.2 * (1 - points[:, 2]), abs=2e-3)
