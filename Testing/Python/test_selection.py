"""Remeshing a part, while the rest stays."""
import numpy as np
import pytest
from vtkmodules.vtkFiltersSources import vtkPlaneSource

from support import measures, surfaces
from support.controls import triangle_set
from support.meshes import Mesh, add_arrays, cell_values, mesh_of, point_array, polydata
from support.running import attempt, run


def cap(mesh, **point_data):
    chosen = mesh.centres[:, 2] > 0.1
    return polydata(mesh, point_data, {"chosen": chosen.astype(np.int8)}), chosen


@pytest.mark.parametrize("count, size", [(600, 0.02), (20000, 0.15)])
@pytest.mark.parametrize("properties", [{}, {"MaximumDeviation": 0.01}, {"MinimumAngle": 25}])
def test_rest_stays_to_the_bit_and_the_part_is_graded_into_it(count, size, properties):
    sphere = surfaces.sphere(count)
    noise = np.random.default_rng(0).normal(size=sphere.points.shape)
    data, chosen = cap(sphere, f=noise[:, 0], Normals=noise)
    outcome = attempt("AnisotropicRemesh", data, SelectionArrayName="chosen",
                      TargetEdgeLength=size, **properties)
    assert not outcome.errors + outcome.warnings
    mesh, is_new = mesh_of(outcome.output), cell_values(outcome.output, "chosen") != 0
    measures.assert_valid(mesh, sphere)
    assert triangle_set(mesh, ~is_new) == triangle_set(sphere, ~chosen)
    for name in ("f", "Normals"):
        assert np.array_equal(
            np.sort(point_array(outcome.output, name)[mesh.triangles[~is_new]], axis=None),
            np.sort(point_array(data, name)[sphere.triangles[~chosen]], axis=None))
    top = Mesh(mesh.points, mesh.triangles[mesh.centres[:, 2] > 0.6])
    assert np.median(measures.lengths(top)) == pytest.approx(size, rel=0.1)
    assert measures.smallest_angles(mesh)[is_new].min() > 20


def test_only_the_selection_counts_towards_the_limit():
    square = surfaces.square(100)
    chosen = (abs(square.centres[:, :2] - 0.5) < 0.05).all(axis=1)
    output = run("AnisotropicRemesh", polydata(square, cell_data={"chosen": chosen * 1}),
                 SelectionArrayName="chosen", TargetEdgeLength=1e-3,
                 MaximumNumberOfTriangles=50000)
    assert 8000 < cell_values(output, "chosen").sum() < 0.01 / (np.sqrt(3) / 4 * 1e-6)


def test_polygons_lines_and_vertices_of_the_rest_stay():
    source = vtkPlaneSource()
    source.SetResolution(6, 6)
    source.Update()
    points = np.asarray(source.GetOutput().GetPoints().GetData())
    quads = np.asarray(source.GetOutput().GetPolys().GetConnectivityArray()).reshape(-1, 4)
    data = polydata((points, quads), lines=[[0, 1], [42, 43]], vertices=[7])
    chosen = np.r_[0, 0, 0, points[quads].mean(axis=1)[:, 0] > 0]
    add_arrays(data.GetCellData(), {"chosen": chosen, "id": np.arange(len(chosen))})
    output = run("AnisotropicRemesh", data, SelectionArrayName="chosen", TargetEdgeLength=0.05)
    kept = np.flatnonzero(cell_values(output, "chosen") == 0)
    assert sorted(cell_values(output, "id")[kept]) == list(np.flatnonzero(chosen == 0))
    for cell in kept:
        made = np.array(output.GetCell(cell).GetPoints().GetData())
        assert np.array_equal(
            made, data.GetCell(cell_values(output, "id")[cell]).GetPoints().GetData())


def test_part_keeps_clear_of_the_rest():
    inner, outer = surfaces.sphere(2000), surfaces.moved(surfaces.sphere(2000), scale=1.01)
    both = Mesh(np.r_[inner.points, outer.points], np.r_[inner.triangles, outer.triangles + 2000])
    chosen = np.arange(len(both.triangles)) >= len(inner.triangles)
    output = run("AnisotropicRemesh", polydata(both, cell_data={"chosen": chosen * 1}),
                 SelectionArrayName="chosen", TargetEdgeLength=0.5)
    assert not cell_values(run("MetricQuality", output), "SelfIntersecting").any()
    assert cell_values(output, "chosen").sum() < len(outer.triangles) / 2


def test_empty_selection_is_told():
    sphere = surfaces.sphere(100)
    data = polydata(sphere, cell_data={"chosen": np.zeros(len(sphere.triangles))})
    outcome = attempt("AnisotropicRemesh", data, SelectionArrayName="chosen")
    assert "nothing is remeshed" in outcome.warnings[0]
    assert triangle_set(mesh_of(outcome.output), ...) == triangle_set(sphere, ...)
