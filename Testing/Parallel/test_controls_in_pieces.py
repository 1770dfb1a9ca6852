"""Seams, labels and the remesher's controls, with the surface in pieces."""
import numpy as np
import pytest

from support import measures, surfaces
from support.controls import (assert_faces_match, assert_tiles, boundary_points, gyroid, integral,
                              open_torus, texture_error, triangle_set)
from support.meshes import Mesh, add_arrays, cell_values, merged, mesh_of, point_array, polydata
from support.pieces import RANK, gathered, joined, piece_of, run_together
from support.running import run

pytestmark = pytest.mark.parametrize("partition", ["slabs", "scattered"])
XYZ = np.eye(3).ravel().tolist()


def remesh(mesh, partition, point_data=None, cell_data=None, **properties):
    return run_together("AnisotropicRemesh", piece_of(mesh, partition, point_data, cell_data),
                        **properties)


def joined_cells(output, name):
    return np.concatenate(gathered(cell_values(output, name) if output.GetNumberOfCells() else []))


def test_seam(partition):
    torus, uv = open_torus()
    output = remesh(torus, partition, {"uv": uv}, TargetEdgeLength=0.07)
    assert max(gathered(texture_error(output))) < 0.005
    assert len(boundary_points(joined(output)[0])) == 0


def test_t_junctions(partition):
    both = merged(surfaces.square(5), surfaces.moved(surfaces.square(10), [1, 0, 0]))
    x, y, _ = boundary_points(joined(remesh(both, partition, TargetEdgeLength=0.05))[0]).T
    assert np.minimum(np.minimum(x, 2 - x), np.minimum(y, 1 - y)).max() < 1e-9


def test_boundary_label_stays_on_the_boundary(partition):
    def on_rim(points):
        return (abs(points[:, :2] - 0.5).max(axis=1) > 0.5 - 1e-9).astype(np.int32)
    square = surfaces.square(10)
    output = remesh(square, partition, {"medit:ref": on_rim(square.points)}, TargetEdgeLength=0.03)
    mesh, _, labels = joined(output, "medit:ref")
    assert np.array_equal(labels, on_rim(mesh.points))


def test_array_that_only_one_rank_has(partition):
    piece = piece_of(surfaces.square(12), partition)
    if RANK == 1:
        add_arrays(piece.GetCellData(), {"own": np.ones(piece.GetNumberOfCells())})
    output = run_together("BezierRefinement", piece)
    values = cell_values(output, "own")
    assert all(gathered((values == 1).all() if RANK == 1 else np.isnan(values).all()))


def test_sizes_on_cells(partition):
    square = surfaces.square(10)
    sizes = {"h": np.where(square.centres[:, 0] < 0.5, 0.015, 0.08)}
    mesh = joined(remesh(square, partition, None, sizes, MetricArrayName="h"))[0]
    measures.assert_valid(mesh, square)
    whole = run("AnisotropicRemesh", polydata(square, None, sizes), MetricArrayName="h")
    assert len(mesh.triangles) == pytest.approx(whole.GetNumberOfCells(), rel=0.05)


@pytest.mark.parametrize("size", [0.04, 0.2])
def test_selection_level_set_and_conserved_array(partition, size):
    sphere = surfaces.sphere(1500)
    chosen = sphere.centres[:, 2] > -0.2
    cells = {"chosen": chosen * 1, "q": np.random.default_rng(0).random(len(chosen))}
    output = remesh(sphere, partition, {"f": sphere.points[:, 2] - 0.5}, cells,
                    TargetEdgeLength=size, SelectionArrayName="chosen", LevelSetArrayName="f",
                    ConservedArrays=["q"])
    mesh = joined(output)[0]
    measures.assert_valid(mesh, sphere)
    assert triangle_set(mesh, joined_cells(output, "chosen") == 0) == triangle_set(sphere, ~chosen)
    assert np.array_equal(joined_cells(output, "Side") > 0, mesh.centres[:, 2] > 0.5)
    assert measures.areas(mesh) @ joined_cells(output, "q") == pytest.approx(
        integral(polydata(sphere, None, cells), "q"), rel=1e-13)


@pytest.mark.parametrize("size", [0.03, 0.1])
def test_periodic_boundaries_and_faces(partition, size):
    mesh = joined(remesh(gyroid(), partition, PeriodicTranslations=XYZ, TargetEdgeLength=size))[0]
    measures.assert_valid(mesh, gyroid())
    assert_tiles(mesh, range(3))
    box = surfaces.box(6)
    mesh = joined(remesh(box, partition, PeriodicTranslations=XYZ, TargetEdgeLength=size))[0]
    measures.assert_valid(mesh, box)
    assert_faces_match(mesh)


def test_proximity_metric_is_the_serial_one(partition):
    shapes = merged(surfaces.square(6), surfaces.moved(surfaces.sphere(300), [0.3, 0.6, 0.23], 0.2))
    output = run_together("ProximityMetric", piece_of(shapes, partition))
    mesh, _, sizes = joined(output, "Metric")
    whole = run("ProximityMetric", Mesh(mesh.points, mesh.triangles))
    assert sizes == pytest.approx(point_array(whole, "Metric"), rel=0.06)
    assert len(joined(run_together("AnisotropicRemesh", output))[0].triangles) == pytest.approx(
        len(mesh_of(run("AnisotropicRemesh", whole)).triangles), rel=0.1)
