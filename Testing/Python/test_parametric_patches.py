"""Bezier patches: conformity, degrees, threads and pieces."""
import numpy as np
import pytest
from vtkmodules.util.vtkConstants import VTK_DOUBLE, VTK_FLOAT
from vtkmodules.vtkCommonCore import reference
from vtkmodules.vtkCommonDataModel import vtkMultiBlockDataSet

from support.measures import Edges, Topology, area_vectors, areas, qualities, topology
from support.meshes import cell_values, mesh_of, point_array
from support.parametric import (MESHER, assert_sound, bezier, boundary, circle, flat_net, joined,
                                mesh_patches, rectangle, signed_areas, sphere_nets, terrain_nets)
from support.running import make, run

DISC = Topology(1, 1, 1, False, True)


def test_rational_patches_make_an_exact_closed_sphere_that_faces_one_way():
    output = run(MESHER, bezier(*sphere_nets()))
    mesh = mesh_of(output)
    assert topology(mesh) == Topology(2, 1, 0, False, True)
    assert abs(np.linalg.norm(mesh.points, axis=1) - 1).max() < 1e-15
    assert (np.einsum("ij,ij->i", area_vectors(mesh), mesh.centres) > 0).all()
    assert np.array_equal(cell_values(output, "PatchId"), (mesh.centres < 0) @ [4, 2, 1])
    assert qualities(mesh).min() > 0.7


@pytest.mark.parametrize("degrees", [(1, 1), (1, 4), (5, 2), (9, 9)])
def test_points_are_those_of_vtks_cell(degrees):
    rng = np.random.default_rng(sum(degrees))
    net = flat_net(*(np.linspace(0, 1, n + 1) for n in degrees))
    net[..., 2] = rng.normal(0, 0.2, net.shape[:2])
    grid = bezier(np.dstack([net, rng.uniform(0.5, 2, net.shape[:2])]))
    output = run(MESHER, grid, TargetEdgeLength=0.1, MaximumNormalAngle=0)
    cell, point = grid.GetCell(0), [0.0] * 3
    for uv, found in zip(point_array(output, "UV"), mesh_of(output).points):
        cell.EvaluateLocation(reference(0), [*uv, 0], point, [0.0] * cell.GetNumberOfPoints())
        assert found == pytest.approx(point, abs=1e-13)


def test_very_high_degree():
    output = run(MESHER, bezier(flat_net(np.linspace(0, 1, 1201), (0, 1))), TargetEdgeLength=0.2)
    assert abs(mesh_of(output).points[:, :2] - point_array(output, "UV")).max() < 1e-13


@pytest.mark.parametrize("seed", range(10))
def test_patches_conform_however_they_are_turned(seed):
    rng = np.random.default_rng(seed)
    nets = [np.rot90(net[::rng.choice([1, -1])], rng.integers(4)) for net in terrain_nets(3, seed)]
    mesh = mesh_patches(*nets, TargetEdgeLength=rng.choice([0.1, 0.4, 9]),
                        MaximumNormalAngle=rng.choice([0, 15]))
    assert topology(mesh) == DISC
    assert_sound(mesh)
    assert abs(area_vectors(mesh)[:, 2].sum()) == pytest.approx(9, rel=1e-12)


@pytest.mark.parametrize("nets, area", [
    ([flat_net((0, 1), (0, 1)), flat_net((1, 2), (0, 0.1, 0.3, 1))], 2),
    ([flat_net((0, 1), (0, 1)), flat_net((1, 2), (0, 0.3)), flat_net((1, 2), (0.3, 1))], 2),
    ([flat_net((0, 1), (0, 1)), flat_net((1, 2), (0.4, 1.4))], 2)],
    ids=["other pace", "T-junction", "overlap in part"])
def test_sides_that_meet_in_other_ways(nets, area):
    mesh = mesh_patches(*nets, TargetEdgeLength=0.07)
    assert topology(mesh) == DISC
    assert areas(mesh).sum() == pytest.approx(area, rel=1e-9)
    assert qualities(mesh).min() > 0.7


def test_three_patches_on_one_side_conform():
    wall = flat_net((0, 1), (0, 1))[..., ::-1]
    mesh = mesh_patches(flat_net((0, 1), (0, 1)), flat_net((0, -1), (0, 1)), wall,
                        TargetEdgeLength=0.1)
    assert (Edges(mesh).uses == 3).sum() == 10


@pytest.mark.parametrize("size", [0.3, 0.6, 9])
def test_two_patches_that_share_all_sides(size):
    top = flat_net((0, 0.5, 1), (0, 0.5, 1))
    top[1, 1, 2] = 1
    mesh = mesh_patches(top, top * (1, 1, -1), TargetEdgeLength=size, MaximumNormalAngle=0)
    assert topology(mesh) == Topology(2, 1, 0, False, True)
    assert_sound(mesh)


def test_small_patch_refines_its_neighbours():
    nets = [flat_net(x, y) for x in ((0, 1), (1, 1.01)) for y in ((0, 1), (1, 1.01))]
    mesh = mesh_patches(*nets, TargetEdgeLength=0.2)
    assert qualities(mesh)[(mesh.centres[:, :2] < 1).all(axis=1)].min() > 0.7


def test_loops_trim_the_patch_that_they_name_and_its_neighbour_conforms():
    sides, hole = rectangle((0, 1), (0, 1), 23), circle((0.5, 0.5), 0.2, 20)
    nets = flat_net((0, 1), (0, 1)), flat_net((1, 2), (0, 1))
    one = mesh_patches(*nets, BoundaryData=boundary(sides, hole, PatchId=np.array([1, 1])),
                       TargetEdgeLength=0.2)
    assert topology(one) == Topology(0, 1, 2, False, True)
    assert areas(one).sum() == pytest.approx(2 - signed_areas(hole))
    assert (one.points[:, 0] == 1).sum() == 24
    assert topology(mesh_patches(*nets, BoundaryData=boundary(sides, hole))).boundary_loops == 3


def test_blocks_are_meshed_together():
    nets, blocks = terrain_nets(2, 0), vtkMultiBlockDataSet()
    blocks.SetBlock(0, bezier(*nets[:1]))
    blocks.SetBlock(2, bezier(*nets[1:]))
    assert np.array_equal(mesh_of(run(MESHER, blocks)).corners, mesh_patches(*nets).corners)


@pytest.mark.parametrize("given, precision, expected", [
    (np.float32, 2, VTK_FLOAT), (float, 2, VTK_DOUBLE), (np.float32, 1, VTK_DOUBLE),
    (float, 0, VTK_FLOAT)])
def test_precision(given, precision, expected):
    output = run(MESHER, bezier(*sphere_nets(), dtype=given), OutputPointsPrecision=precision)
    assert output.GetPoints().GetDataType() == expected


def test_output_is_the_same_on_any_threads():
    serial, threaded = (mesh_patches(*terrain_nets(4, 0), NumberOfThreads=n) for n in (1, 0))
    assert all(map(np.array_equal, serial, threaded))


@pytest.mark.parametrize("count", [2, 3, 11])
def test_pieces_add_up_to_the_whole(count):
    mesher, pieces = make(MESHER, bezier(*terrain_nets(3, 1))), []
    for piece in range(count):
        mesher.UpdatePiece(piece, count, 0)
        pieces.append(mesh_of(mesher.GetOutput()))
    whole = mesh_patches(*terrain_nets(3, 1))
    assert np.array_equal(joined(pieces).corners, whole.corners)
    assert len(joined(pieces).points) == len(whole.points)
    assert max(len(piece.triangles) for piece in pieces) < len(whole.triangles) * (1 / count + 0.15)


def test_output_goes_into_the_remesher_with_its_patches_as_subdomains():
    output = run("AnisotropicRemesh", run(MESHER, bezier(*sphere_nets())), TargetEdgeLength=0.2,
                 SubdomainArrayName="PatchId")
    mesh = mesh_of(output)
    assert topology(mesh) == Topology(2, 1, 0, False, True)
    assert np.array_equal(cell_values(output, "PatchId"), (mesh.centres < 0) @ [4, 2, 1])
    assert abs(np.linalg.norm(mesh.points, axis=1) - 1).max() < 1e-4


@pytest.mark.parametrize("order", [(0, 1, 2), (0, 2, 1), (1, 0, 2)])
@pytest.mark.parametrize("width", [1e-5, 1e-7])
def test_neighbours_do_not_meet_across_a_sliver(width, order):
    ticks = (0, 1, 1 + width, 2)
    mesh = mesh_patches(*(flat_net(ticks[i:i + 2], (0, 1)) for i in order), TargetEdgeLength=0.1)
    assert topology(mesh) == DISC
    assert areas(mesh).sum() == pytest.approx(2, rel=1e-12)


@pytest.mark.parametrize("shift", [0, 1e3, 1e4])
def test_rounding_of_floats_opens_no_crack(shift):
    turn = np.linalg.qr(np.random.default_rng(0).normal(size=(3, 3)))[0]
    bricks = [flat_net(np.add((0, 1), i + 0.37 * j), (j, j + 1)) @ turn + shift
              for i, j in np.ndindex(3, 3)]
    mesh = mesh_of(run(MESHER, bezier(*bricks, dtype=np.float32), TargetEdgeLength=0.2))
    assert topology(mesh) == DISC
