"""Contours and clips: slivers, and points that lie on chords of the true surface."""
import numpy as np
import pytest
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonDataModel import vtkImageData, vtkPlane
from vtkmodules.vtkFiltersCore import vtkClipPolyData, vtkContourFilter

from support import measures, surfaces
from support.meshes import mesh_of, point_array, polydata
from support.running import refine, remesh, run


def contoured_sphere(count):
    low, high = np.array([-1.21, -1.25, -1.3]), np.array([1.3, 1.22, 1.24])
    volume = vtkImageData()
    volume.SetDimensions(count, count, count)
    volume.SetOrigin(low)
    volume.SetSpacing((high - low) / (count - 1))
    nodes = low + np.indices([count] * 3).reshape(3, -1).T[:, ::-1] * volume.GetSpacing()
    volume.GetPointData().SetScalars(numpy_to_vtk((nodes**2).sum(axis=1), deep=True))
    contour = vtkContourFilter()
    contour.SetInputData(volume)
    contour.SetValue(0, 1)
    contour.Update()
    return contour.GetOutput()


def clipped_sphere(level):
    plane, clip = vtkPlane(), vtkClipPolyData()
    plane.SetNormal(1, 0.3, 0.2)
    plane.SetOrigin(0.1, 0, 0)
    clip.SetInputData(polydata(surfaces.icosphere(level)))
    clip.SetClipFunction(plane)
    clip.Update()
    return clip.GetOutput()


@pytest.mark.parametrize("cut, fineness", [(contoured_sphere, 15), (contoured_sphere, 30),
                                           (clipped_sphere, 3), (clipped_sphere, 4)])
def test_slivers_are_not_taken_for_bends(cut, fineness):
    source = cut(fineness)
    metric = run("CurvatureMetric", source)
    assert np.percentile(abs(point_array(metric, "MaximumCurvature")), 99) < 2
    exact = remesh(run("CurvatureMetric", surfaces.icosphere(3)), 0)
    expected = len(exact.triangles) * measures.areas(mesh_of(source)).sum() / (4 * np.pi)
    assert len(remesh(metric, 0).triangles) == pytest.approx(expected, rel=0.25)


@pytest.mark.parametrize("degrees", [10, 20, 40])
def test_a_mild_fillet_between_ruled_faces_is_no_noise(degrees):
    arc = np.radians(np.linspace(0, degrees, 4))
    fillet = np.c_[0.98 + 0.02 * np.cos(arc), 1 + 0.02 * np.sin(arc)]
    end = fillet[-1] + [-np.sin(arc[-1]), np.cos(arc[-1])]
    source = surfaces.turned([(0, 0), (1, 0), *fillet, end, (0, end[1])], 32)
    curvatures = point_array(run("CurvatureMetric", source), "MaximumCurvature")
    assert abs(curvatures).max() > 25


def test_needle_that_cuts_cannot_remove_leaves_no_hole():
    assert measures.topology(refine(contoured_sphere(130), 1)) == \
        measures.topology(surfaces.icosphere(0))


@pytest.mark.parametrize("recognize", [True, False])
@pytest.mark.parametrize("source", [surfaces.torus(24, 12, 0.2), surfaces.icosphere(2)])
def test_a_rim_in_a_plane_stays_in_it(source, recognize):
    plane, clip = vtkPlane(), vtkClipPolyData()
    plane.SetNormal(1, 0, 0)
    plane.SetOrigin(0.7, 0, 0)
    clip.SetInputData(polydata(source))
    clip.SetClipFunction(plane)
    clip.Update()
    # The clip's own points are off by the rounding of a float.
    cut = mesh_of(clip.GetOutput())
    cut.points[np.unique(measures.Edges(cut).boundary), 0] = 0.7
    for result in (refine(cut, 4, RecognizeFaces=recognize),
                   remesh(cut, 0.04, RecognizeFaces=recognize)):
        assert abs(result.points[measures.Edges(result).boundary][..., 0] - 0.7).max() < 1e-12
