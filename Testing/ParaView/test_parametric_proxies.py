"""Parametric meshing as users of pvpython and pvbatch meet it."""
import pickle
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from paraview import simple

from support.measures import Topology, areas, qualities, topology
from support.launching import ENVIRONMENT, on_ranks
from support.meshes import mesh_of
from support.parametric import (boundary, bpt_text, joined, mesh_patches, mesh_surface,
                                terrain_nets)

NETS = terrain_nets(3, 0)


def mesh(proxy):
    proxy.UpdatePipeline()
    return mesh_of(proxy.GetClientSideObject().GetOutput())


def test_default_surface_is_the_torus_of_the_class():
    simple.Sphere()
    torus = mesh(simple.ParametricSurface())
    assert topology(torus) == Topology(0, 1, 0, False, True) and qualities(torus).min() > 0.7
    assert np.array_equal(torus.corners, mesh_surface({}).corners)


def test_boundary_is_connected_and_disconnected():
    loop = simple.PolyLineSource(Points=[0, 0, 0, 2, 0, 0, 0, 1, 0], Closed=1)
    plane = simple.ParametricSurface(XFunction="u", YFunction="v", ZFunction="0", URange=[0, 2],
                                     Boundary=loop, DivideBoundary=1)
    assert areas(mesh(plane)).sum() == pytest.approx(1)
    plane.Boundary = None
    assert areas(mesh(plane)).sum() == pytest.approx(2)


def test_file_is_opened_meshed_and_remeshed(tmp_path):
    (tmp_path / "hills.bpt").write_text(bpt_text(NETS))
    mesher = simple.ParametricMesher(Input=simple.OpenDataFile(str(tmp_path / "hills.bpt")))
    assert np.array_equal(mesh(mesher).corners, mesh_patches(*NETS).corners)
    remeshed = simple.AnisotropicRemesh(Input=mesher, SubdomainArray=["CELLS", "PatchId"])
    assert topology(mesh(remeshed)) == Topology(1, 1, 1, False, True)
    assert remeshed.CellData["PatchId"].GetRange() == (0, 8)


def test_state_keeps_the_formulas_as_text(tmp_path):
    formula = "(u<0.5)&(v>0.5)?0:0*u"
    simple.ParametricSurface(registrationName="Saved", ZFunction=formula)
    simple.SaveState(str(tmp_path / "state.pvsm"))
    simple.Delete(simple.FindSource("Saved"))
    simple.LoadState(str(tmp_path / "state.pvsm"))
    assert simple.FindSource("Saved").ZFunction == formula


def test_example(tmp_path):
    script = Path(__file__).resolve().parents[2] / "Data/Examples/parametric.py"
    subprocess.run(["pvpython", script, "--folder", tmp_path], check=True)
    assert (tmp_path / "parametric-single-fold.png").stat().st_size > 20000


@pytest.fixture(scope="module")
def ranks(tmp_path_factory):
    if not shutil.which("mpiexec") or not shutil.which("pvbatch"):
        pytest.skip("needs MPI")
    folder = tmp_path_factory.mktemp("ranks")
    (folder / "good.bpt").write_text(bpt_text(NETS))
    (folder / "bad.bpt").write_text(bpt_text(NETS) + " more")
    (folder / "count").write_text(str(len(mesh_patches(*NETS).triangles)))
    script = Path(__file__).with_name("mesh_in_parallel.py")
    subprocess.run(on_ranks(3, "pvbatch", "--symmetric", script), cwd=folder, env=ENVIRONMENT,
                   check=True)
    return [pickle.loads((folder / f"rank{rank}").read_bytes()) for rank in range(3)]


def pieces(ranks, case):
    return [rank[case][0] for rank in ranks]


def test_ranks_share_the_patches_and_make_the_serial_mesh(ranks):
    hole = boundary([(0.3, 0.3), (0.7, 0.3), (0.5, 0.7)])
    for case, serial in (("whole", mesh_patches(*NETS)), ("formulas", mesh_surface({})),
                         ("holes", mesh_patches(*NETS, BoundaryData=hole, CutHoles=True))):
        parallel = joined(pieces(ranks, case))
        assert np.array_equal(parallel.corners, serial.corners)
        assert len(parallel.points) == len(serial.points)
    assert min(len(piece.triangles) for piece in pieces(ranks, "whole")) > 1000


def test_patches_that_arrive_on_several_ranks_conform(ranks):
    assert topology(joined(pieces(ranks, "spread"))) == Topology(1, 1, 1, False, True)


@pytest.mark.parametrize("case, words", [
    ("open", "is open"), ("no Bezier", "not a Bezier"), ("bad file", "bad.bpt"),
    ("one too many", "MaximumNumberOfTriangles")])
def test_every_rank_gives_the_same_error(ranks, case, words):
    assert all(rank[case] == ranks[0][case] for rank in ranks)
    piece, errors = ranks[0][case]
    assert piece is None and words in errors[0]
