"""Voxel steps, ripples and accidental creases neither pin a remeshing nor drive a metric."""
import numpy as np
import pytest
from scipy.spatial.transform import Rotation
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonDataModel import vtkImageData
from vtkmodules.vtkFiltersCore import vtkContourFilter

from support import measures, surfaces
from support.meshes import Mesh, merged, mesh_of, point_array
from support.running import refine, remesh, run

RADIUS = 14


def ball(spacing=(1, 1, 1)):
    """The distances from the middle of a grid."""
    axes = [np.arange(-18, 18.1, step) - 0.23 for step in spacing]
    return np.linalg.norm(np.meshgrid(*axes, indexing="ij"), axis=0)


def contour(values, level, spacing=(1, 1, 1)):
    image, marcher = vtkImageData(), vtkContourFilter()
    image.SetDimensions(*values.shape)
    image.SetSpacing(*spacing)
    image.SetOrigin([-18.23] * 3)
    image.GetPointData().SetScalars(numpy_to_vtk(values.ravel("F").astype(float), deep=True))
    marcher.SetInputData(image)
    marcher.SetValue(0, level)
    marcher.Update()
    return mesh_of(marcher.GetOutput())


def voxel_faces(filled):
    """The squares between the filled voxels and the others."""
    sides = []
    for axis in range(3):
        steps = np.diff(np.pad(filled, 1).astype(int), axis=axis)
        for sense in 1, -1:
            square = np.roll([(1, 0, 0), (1, 1, 0), (1, 1, 1), (1, 0, 1)], axis, axis=1)[::-sense]
            points = (np.argwhere(steps == sense)[:, None] + square).reshape(-1, 3) - 19.73
            quads = np.arange(len(points)).reshape(-1, 4)
            sides.append(Mesh(points, quads[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3)))
    return merged(*sides)


def count_by_curvature(mesh):
    return len(remesh(run("CurvatureMetric", mesh), 0).triangles)


SMOOTH_COUNT = count_by_curvature(surfaces.icosphere(3))
STAIRCASES = {
    "marching cubes": lambda: contour(ball() < RADIUS, 0.5),
    "thick slices": lambda: contour(ball((1, 1, 3)) < RADIUS, 0.5, (1, 1, 3)),
    "cubes": lambda: voxel_faces(ball() < RADIUS)}


@pytest.mark.parametrize("kind", STAIRCASES)
@pytest.mark.parametrize("seed", [None, 1])
def test_voxel_steps(kind, seed):
    source = STAIRCASES[kind]()
    if seed is not None:
        source = Mesh(Rotation.random(random_state=seed).apply(source.points), source.triangles)
    result = remesh(source, 3)
    measures.assert_valid(result, surfaces.icosphere(0))
    assert measures.unit_share(result, 3) > 0.98
    assert surfaces.off_sphere(result.points, RADIUS).max() < (1.2 if "thick" in kind else 0.4)
    assert count_by_curvature(source) < 2.5 * SMOOTH_COUNT


def test_filters_that_keep_points_keep_those_of_a_staircase():
    source = STAIRCASES["cubes"]()
    assert np.array_equal(mesh_of(run("CurvatureMetric", source)).points, source.points)
    assert np.array_equal(refine(source, 2).points[:len(source.points)], source.points)


@pytest.mark.parametrize("setting", [{"RecognizeFaces": False}, {"SurfaceModel": 2},
                                     {"MaximumDeviation": 1e-3}])
def test_steps_can_be_kept(setting):
    source = voxel_faces(ball((3, 3, 3)) < RADIUS)
    assert measures.distances(remesh(source, 0.5, **setting).points, source).max() < 1e-3


def test_block_on_a_grid_is_no_staircase():
    filled = np.ones((12, 12, 12), bool)
    filled[4:, 4:, 4:] = filled[:3, :3] = False
    source = voxel_faces(filled)
    assert measures.distances(remesh(source, 1.5).points, source).max() < 1e-12


@pytest.mark.parametrize("noise", [0, 0.01, 0.03, 0.1])
def test_ripples_do_not_drive_the_metric(noise):
    values = ball() + np.random.default_rng(0).normal(0, noise, ball().shape)
    assert count_by_curvature(contour(values, RADIUS)) < 2 * SMOOTH_COUNT


def test_accidental_creases_do_not_drive_the_metric():
    sphere = surfaces.icosphere(5)
    source = Mesh(sphere.points + np.random.default_rng(0).normal(0, 0.005, sphere.points.shape),
                  sphere.triangles)
    assert run("SurfaceFeatures", source).GetNumberOfLines() > 300
    assert count_by_curvature(source) < 3 * SMOOTH_COUNT
    assert measures.unit_share(remesh(source, 0.15), 0.15) > 0.97


def test_a_bump_stands_out_of_the_noise():
    def height(u, v):
        bump = 0.03 * np.exp(-((u - 0.5) ** 2 + (v - 0.5) ** 2) / (2 * 0.04**2))
        return u, v, bump + np.random.default_rng(0).normal(0, 1e-4, u.shape)
    source = surfaces.sheet(height, 100, 100)
    found = abs(point_array(run("CurvatureMetric", source), "MaximumCurvature"))
    assert found[source.points[:, 2].argmax()] == pytest.approx(0.03 / 0.04**2, rel=0.25)
    assert np.percentile(found[abs(source.points[:, 0] - 0.5) > 0.25], 99) < 0.5


def test_real_creases_of_a_noisy_scan_stay():
    cube = surfaces.box(25)
    source = Mesh(cube.points + np.random.default_rng(0).normal(0, 0.002, cube.points.shape),
                  cube.triangles)
    assert measures.distances(cube.points, remesh(source, 0.15)).max() < 0.015
