"""Surfaces as they come."""
import numpy as np
import pytest
from vtkmodules.vtkFiltersCore import vtkAppendFilter, vtkStripper

from support import measures, surfaces
from support.meshes import Mesh, connectivity, merged, mesh_of, polydata
from support.running import attempt, listen, make, refine, remesh, run

KINDS = ["BezierRefinement", "AnisotropicRemesh", "CurvatureMetric", "HessianMetric",
         "MetricQuality"]


def through(kind, data):
    data.GetPointData().SetScalars(data.GetPoints().GetData())
    data.GetPointData().GetScalars().SetName("position")
    return mesh_of(run(kind, data))


def converted(converter, data):
    converter.SetInputData(data)
    converter.Update()
    return converter.GetOutput()


@pytest.mark.parametrize("kind", KINDS)
def test_every_storage_of_a_surface(kind):
    source = surfaces.torus(24, 12, 0.2)
    narrow = polydata(source)
    narrow.GetPolys().ConvertTo32BitStorage()
    for data in (narrow, converted(vtkStripper(), polydata(source)),
                 converted(vtkAppendFilter(), polydata(source))):
        measures.assert_valid(through(kind, data), source)


@pytest.mark.parametrize("kind", KINDS)
def test_concave_polygon_keeps_its_area(kind):
    outline = np.array([[0, 0], [3, 0], [3, 3], [2, 3], [2, 1], [1, 1], [1, 3], [0, 3.0]])
    result = through(kind, polydata((np.c_[outline, np.zeros(8)], [range(8)])))
    assert measures.area_vectors(result).sum(axis=0) == pytest.approx([0, 0, 7])
    assert measures.areas(result).sum() == pytest.approx(7)


def test_repairs_are_told_once_with_counts():
    source = surfaces.square(4)
    triangles = np.r_[source.triangles, source.triangles[:2], [[0, 0, 1]]]
    triangles[9] = triangles[9, ::-1]
    algorithm = make("BezierRefinement", Mesh(source.points, triangles))
    warnings = listen(algorithm, "WarningEvent")
    for cuts in (2, 3):
        algorithm.SetNumberOfCuts(cuts)
        algorithm.Update()
    assert len(warnings) == 1
    assert all(words in warnings[0] for words in ("area removed: 1", "removed: 2", "bours: 1"))


@pytest.mark.parametrize("source, most", [(surfaces.box(6), 12), (surfaces.square(9, 0.3), 2),
                                          (surfaces.sphere(500), 150),
                                          (surfaces.torus(40, 20), 350)])
def test_a_huge_size_gives_the_coarsest_mesh_with_the_shape(source, most):
    result = remesh(source, 1e6)
    measures.assert_valid(result, source)
    assert len(result.triangles) <= most
    assert measures.areas(result).sum() > 0.8 * measures.areas(source).sum()


@pytest.mark.parametrize("recognize, drift", [(True, 1e-4), (False, 1e-3)])
def test_repeated_remeshing_does_not_drift(recognize, drift):
    """The sizes alternate, since a mesh that fits is left alone."""
    mesh = surfaces.torus(48, 24, 0.25)
    for size in [0.1, 0.15] * 10:
        mesh = remesh(mesh, size, RecognizeFaces=recognize)
        wanted = surfaces.TAU**2 * 0.4 / (np.sqrt(3) / 4 * size**2)
        assert len(mesh.triangles) == pytest.approx(wanted, rel=0.05)
    assert surfaces.off_torus(mesh.points).max() < drift


@pytest.mark.parametrize("size", [0, 0.15])
def test_mesh_that_fits_keeps_its_count_and_shape(size):
    first = mesh = remesh(surfaces.torus(48, 24, 0.25), size)
    for _ in range(20):
        mesh = remesh(mesh, size)
    assert len(mesh.triangles) == pytest.approx(len(first.triangles), rel=0.03)
    assert surfaces.off_torus(mesh.points).max() < 1e-3


@pytest.mark.parametrize("around", [24, 32])
def test_default_size_keeps_the_count_of_a_part_with_narrow_faces(around):
    mesh = source = surfaces.turned([(0.98, 0), (1, 0), (1, 5), (0.98, 5), (0.98, 0)], around)
    for _ in range(6):
        # To keep the walls apart takes more triangles; see test_self_intersections.
        mesh = remesh(mesh, 0, PreventSelfIntersections=False)
    assert len(mesh.triangles) == pytest.approx(len(source.triangles), rel=0.1)


@pytest.mark.parametrize("seed", range(3))
def test_noise_does_not_pin_a_coarsening(seed):
    sphere = surfaces.icosphere(4)
    noise = np.random.default_rng(seed).normal(0, 0.01, sphere.points.shape)
    result = remesh(Mesh(sphere.points + noise, sphere.triangles), 0.3)
    measures.assert_valid(result, sphere)
    assert measures.unit_share(result, 0.3) > 0.9


def test_tip_of_a_finely_divided_cone_outlasts_a_coarsening():
    result = remesh(surfaces.revolved(lambda v: (1 - v, v), 40, 40), 0.5)
    assert result.points[:, 2].max() == 1


@pytest.mark.parametrize("sense", [1, -1])
def test_polygon_with_a_slit_to_a_hole(sense):
    outline = np.array([[0, 0], [3, 0], [3, 3], [0, 3], [0, 0], [1, 1], [1, 2], [2, 2], [2, 1],
                        [1, 1.0]])[::sense]
    result = refine(polydata((np.c_[outline, np.zeros(10)], [range(10)])), 1)
    assert measures.area_vectors(result).sum(axis=0) == pytest.approx([0, 0, 8 * sense])
    assert measures.areas(result).sum() == pytest.approx(8)


@pytest.mark.parametrize("kind", KINDS)
def test_high_valence_and_many_parts(kind):
    fan = merged(surfaces.revolved(lambda v: (1 - v, 0.1 * v), 3000, 1))
    square = surfaces.square(1)
    parts = merged(*(surfaces.moved(square, [2 * i, 0, 0]) for i in range(500)))
    for source in (fan, parts):
        measures.assert_valid(through(kind, polydata(source)), source)


def test_marks_of_a_medit_file_are_features():
    source = surfaces.sheet(lambda u, v: (u, v, 0.1 * abs(u - 0.5)), 4, 4)
    ridge = [[10 + k, 11 + k] for k in range(4)]
    marks = np.zeros((3, 37), np.uint8)
    marks[0, :4] = marks[1, 4] = 1
    marks[2] = np.r_[[0] * 5, source.centres[:, 1] > 0.75]
    data = polydata(source, None, dict(zip(["medit:ridge", "medit:required", "medit:ref"], marks)),
                    ridge + [[0, 5]])
    output = attempt("AnisotropicRemesh", data, TargetEdgeLength=0.05).output
    result = mesh_of(output)
    assert result.points[:, 2] == pytest.approx(0.1 * abs(result.points[:, 0] - 0.5), abs=1e-12)
    assert np.array_equal(result.points[connectivity(output.GetLines(), 2)[-1]],
                          source.points[[0, 5]])
    heights = result.corners[:, :, 1] - 0.75
    assert (heights.min(axis=1) * heights.max(axis=1) > -1e-12).all()


def test_needles_do_not_ripple():
    result = remesh(surfaces.revolved(lambda v: (1 - v, 0.1 * v), 4000, 1), 0.04)
    assert measures.unit_share(result, 0.04) > 0.99
    assert measures.qualities(result).min() > 0.5
