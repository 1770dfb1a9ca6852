"""A contour cut into the mesh."""
import numpy as np
import pytest

from support import measures, surfaces
from support.meshes import cell_values, mesh_of, point_array, polydata
from support.running import refusal, run


def cut(mesh, values, size, **properties):
    output = run("AnisotropicRemesh", polydata(mesh, {"f": values}), LevelSetArrayName="f",
                 TargetEdgeLength=size, **properties)
    result, sides = mesh_of(output), cell_values(output, "Side")
    measures.assert_valid(result, mesh)
    on_contour = np.intersect1d(result.triangles[sides < 0], result.triangles[sides > 0])
    assert np.isin(sides, [-1, 1]).all() and len(on_contour) > 0
    return output, result, sides, on_contour


@pytest.mark.parametrize("level", [0.3, 0.3 + 1e-9, 0.3 + 1e-4, 0.337])
@pytest.mark.parametrize("jitter", [0, 0.2])
def test_straight_contour_divides_a_square_exactly(level, jitter):
    square = surfaces.square(10, jitter)
    _, mesh, sides, on_contour = cut(square, square.points[:, 0], 0.04, LevelSetValue=level)
    assert mesh.points[on_contour, 0] == pytest.approx(level, abs=2e-9)
    assert measures.areas(mesh)[sides < 0].sum() == pytest.approx(level, abs=2e-9)
    assert measures.smallest_angles(mesh).min() > 30


@pytest.mark.parametrize("size", [0.01, 0.08])
def test_circle_has_good_triangles_on_both_sides(size):
    square = surfaces.square(40, 0.2)
    distance = np.linalg.norm(square.points[:, :2] - 0.5, axis=1) - 0.3
    output, mesh, sides, on_contour = cut(square, distance, size)
    assert abs(point_array(output, "f")[on_contour]).max() < 1e-5
    assert measures.areas(mesh)[sides < 0].sum() == pytest.approx(np.pi * 0.09, rel=0.02)
    assert len(on_contour) == pytest.approx(np.pi * 0.6 / size, rel=0.15)
    assert measures.smallest_angles(mesh).min() > 28


@pytest.mark.parametrize("properties", [{}, {"SurfaceModel": 1}, {"MaximumDeviation": 0.02},
                                        {"GeometryData": polydata(surfaces.sphere(3000))}])
def test_cut_leaves_a_curved_surface_as_smooth(properties):
    sphere = surfaces.sphere(400)
    _, mesh, _, on_contour = cut(sphere, sphere.points[:, 2], 0.06, LevelSetValue=0.31,
                                 **properties)
    assert abs(surfaces.off_sphere(mesh.points)).max() < 0.02 * len(properties) + 2e-4
    assert mesh.points[on_contour, 2] == pytest.approx(0.31, abs=0.006)
    assert measures.smallest_angles(mesh).min() > 28


def test_contour_crosses_the_creases_of_a_part():
    bar = surfaces.box(1)
    heights = bar.points @ [1, 0.4, 0.2]
    _, mesh, _, on_contour = cut(bar, heights - heights.mean(), 0.07)
    assert mesh.points[on_contour] @ [1, 0.4, 0.2] == pytest.approx(heights.mean())
    assert measures.areas(mesh).sum() == pytest.approx(measures.areas(bar).sum())


def test_lines_are_divided_in_order():
    square = surfaces.square(1)
    ends = np.flatnonzero(square.points[:, 1] == 0)
    data = polydata(square, {"f": square.points[:, 0] - 0.4}, lines=[ends])
    output = run("AnisotropicRemesh", data, LevelSetArrayName="f", TargetEdgeLength=0.1)
    lines = np.asarray(output.GetLines().GetConnectivityArray()).reshape(-1, 2)
    assert np.array_equal(lines[1:, 0], lines[:-1, 1]) and len(lines) == 10
    assert not cell_values(output, "Side")[:10].any()


@pytest.mark.parametrize("values, cause", [(np.array([0, 1, np.nan, 1]), "not finite at point 2"),
                                           (np.ones((4, 2)), "2 components")])
def test_bad_array_is_refused(values, cause):
    assert cause in refusal("AnisotropicRemesh", polydata(surfaces.square(1), {"f": values}),
                            LevelSetArrayName="f")
