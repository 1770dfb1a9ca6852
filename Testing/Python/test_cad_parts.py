"""Parts as CAD exports them: few, long triangles, and faces that must keep their shape."""
import numpy as np
import pytest

from support import measures, surfaces
from support.meshes import mesh_of
from support.running import adapt, refine, remesh, run


def rebuilt(source, size):
    return refine(source, 6), remesh(source, size), remesh(source, size, SurfaceModel=1)


def test_wide_face_beside_a_fillet_stays_flat():
    arc = np.linspace(0, np.pi / 2, 5)
    x, z = np.r_[-10, 0.2 * np.sin(arc), 0.2], np.r_[0.2, 0.2 * np.cos(arc), -10]
    source = surfaces.sheet(lambda u, v: (x[np.rint(6 * u).astype(int)], 8 * v,
                                          z[np.rint(6 * u).astype(int)]), 6, 1)
    for result in rebuilt(source, 0.3):
        assert result.points[result.points[:, 0] < 0, 2] == pytest.approx(0.2, abs=1e-12)


@pytest.mark.parametrize("width", [0.02, 0.2, 1.1])
@pytest.mark.parametrize("degrees", [20, 37, 45, 46])
def test_chamfered_block_does_not_swell(width, degrees):
    run_in, drop = width * np.cos(np.radians(degrees)), width * np.sin(np.radians(degrees))
    source = surfaces.extruded([(0, 0), (4, 0), (4, 3 - drop), (4 - run_in, 3), (0, 3)], 2)
    for result in rebuilt(source, 0.2):
        assert np.ptp(result.points, axis=0) == pytest.approx([4, 3, 2], abs=1e-9)


@pytest.mark.parametrize("half_angle", [20, 30, 35, 40])
def test_flat_of_a_shaft_stays_flat(half_angle):
    angles = np.radians(np.linspace(half_angle, 360 - half_angle, 50))
    source = surfaces.extruded(np.c_[np.cos(angles), np.sin(angles)], 2)
    for result in rebuilt(source, 0.15):
        assert result.points[:, 0].max() == pytest.approx(np.cos(angles[0]), abs=1e-9)


def test_cylinder_before_a_taper_keeps_its_radius():
    source = surfaces.turned([(0, 0), (1, 0), (1, 3), (0.4, 4.2), (0.4, 6), (0, 6)], 32)
    for result in rebuilt(source, 0.15):
        radii, z = np.hypot(*result.points[:, :2].T), result.points[:, 2]
        assert radii[(z > 1e-9) & (z < 3)] == pytest.approx(1, abs=1e-3)
        assert radii[(z > 4.2) & (z < 6 - 1e-9)] == pytest.approx(0.4, abs=1e-3)


@pytest.mark.parametrize("height", [5, 6, 10, 30])
@pytest.mark.parametrize("around", [17, 24])
def test_slender_cone(height, around):
    source = surfaces.turned([(0, 0), (1, 0), (0, height)], around)
    results = rebuilt(source, 0.2)
    for result in results:
        measures.assert_valid(result, source)
        side = result.points[result.points[:, 2] > 1e-9]
        assert np.hypot(*side[:, :2].T) == pytest.approx(1 - side[:, 2] / height, abs=5e-3)
        assert side[:, 2].max() == height
    assert all(measures.lengths(result, 0.2).max() < 2 for result in results[1:])


def constant(*sizes):
    return lambda points: np.tile(np.diag(np.power(sizes, -2.0)), (len(points), 1, 1))


@pytest.mark.parametrize("source, metric", [
    (surfaces.moved(surfaces.box(1), scale=[1, 1, 5]), constant(0.1, 0.1, 1.1)),
    (surfaces.moved(surfaces.box(4), scale=[1, 1, 10]), constant(0.1, 0.1, 2.5)),
    (surfaces.revolved(lambda v: (1, 20 * v), 32, 20), constant(0.05, 0.05, 5))])
def test_stretch_along_a_bar(source, metric):
    result = adapt(source, metric)
    measures.assert_valid(result, source)
    assert measures.unit_share(result, metric) > 0.95
    assert measures.qualities(result, metric).mean() > 0.95


def test_curvature_metric_meets_its_count_on_a_capped_cylinder():
    source = surfaces.extruded(surfaces.ring(32)[:, :2], 20)
    metric = run("CurvatureMetric", source, TargetNumberOfTriangles=500)
    assert len(mesh_of(run("AnisotropicRemesh", metric)).triangles) == pytest.approx(500, rel=0.1)


def test_narrow_strip_is_not_refined_for_its_shapes():
    result = remesh(surfaces.moved(surfaces.square(1), scale=[10, 0.03, 1]), 0.2)
    assert np.median(measures.lengths(result, 0.2)) > 0.4 and len(result.triangles) < 140
