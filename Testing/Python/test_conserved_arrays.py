"""Cell arrays whose integral is kept."""
import numpy as np
import pytest
from vtkmodules.vtkCommonDataModel import vtkMultiBlockDataSet

from support import measures, surfaces
from support.controls import boundary_edges, integral
from support.meshes import Mesh, cell_values, mesh_of, polydata
from support.running import refusal, run


def conserve(data, size, **properties):
    return run("AnisotropicRemesh", data, ConservedArrays=["q"], TargetEdgeLength=size,
               **properties)


@pytest.mark.parametrize("precision", [np.float32, float])
@pytest.mark.parametrize("mesh", [surfaces.torus(30, 14, 0.2), surfaces.disc(6, 12, 18),
                                  surfaces.box(3)], ids=["torus", "disc", "box"])
def test_integral_is_kept_over_twenty_remeshings(mesh, precision):
    random = np.random.default_rng(0)
    values = random.uniform(1, 2, (len(mesh.triangles), 2)).astype(precision)
    data = polydata(Mesh(mesh.points.astype(precision), mesh.triangles), cell_data={"q": values})
    first = integral(data, "q")
    for size in random.uniform(0.08, 0.3, 20):
        data = conserve(data, size)
        assert abs(integral(data, "q") / first - 1).max() < 1e-12


@pytest.mark.parametrize("size", [0.02, 0.2])
def test_flat_mesh_gets_the_exact_means(size):
    square = surfaces.square(10)
    output = conserve(polydata(square, cell_data={"q": (square.centres[:, 0] > 0.5) * 1}), size)
    mesh = mesh_of(output)
    # The share of a triangle beyond x = 0.5, from its sorted abscissas.
    a, b, c = np.sort(mesh.corners[:, :, 0], axis=1).T - 0.5
    with np.errstate(all="ignore"):
        right = np.select([a >= 0, c <= 0, b <= 0], [1, 0, c * c / ((c - a) * (c - b))],
                          1 - a * a / ((b - a) * (c - a)))
    assert cell_values(output, "q") == pytest.approx(right, abs=1e-10)


@pytest.mark.parametrize("mesh, size", [
    (surfaces.sphere(150), 0.04), (surfaces.sphere(5000), 0.3), (surfaces.disc(6, 12, 18), 0.03),
    (surfaces.disc(*range(6, 200, 6)), 0.3)], ids=["finer", "coarser", "rim", "coarser rim"])
def test_constant_changes_as_the_area_does(mesh, size):
    output = conserve(polydata(mesh, cell_data={"q": np.ones(len(mesh.triangles))}), size)
    change = measures.areas(mesh).sum() / measures.areas(mesh_of(output)).sum() - 1
    if not mesh.points[:, 2].any():
        # A disc's area changes at its rim alone, by a segment of the circle for each coarser edge.
        coarser = min(mesh, mesh_of(output), key=lambda each: len(each.triangles))
        longest = np.linalg.norm(np.diff(boundary_edges(coarser), axis=1), axis=2).max()
        change = longest**3 / 12 / np.median(measures.areas(coarser))
    assert abs(cell_values(output, "q") - 1).max() < 2 * abs(change)


def test_each_block_and_the_unselected_cells_keep_their_own():
    sphere = surfaces.sphere(500)
    values = np.random.default_rng(0).random(len(sphere.triangles))
    blocks = vtkMultiBlockDataSet()
    for b, own in enumerate([sphere.centres[:, 0] < 0, sphere.centres[:, 0] >= 0]):
        blocks.SetBlock(b, polydata(Mesh(sphere.points, sphere.triangles[own]), cell_data={
            "q": values[own], "chosen": (sphere.centres[own, 2] > 0) * 1}))
    output = conserve(blocks, 0.06, SelectionArrayName="chosen")
    for before, after in [(blocks.GetBlock(b), output.GetBlock(b)) for b in range(2)]:
        assert integral(after, "q") == pytest.approx(integral(before, "q"), rel=1e-13)
        assert np.array_equal(*(np.sort(cell_values(data, "q")[cell_values(data, "chosen") == 0])
                                for data in (before, after)))


def test_point_array_is_refused():
    data = polydata(surfaces.square(1), {"q": np.ones(4)})
    assert "not a cell array, as ConservedArrays needs" in refusal(
        "AnisotropicRemesh", data, ConservedArrays=["q"])
