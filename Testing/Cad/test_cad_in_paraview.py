"""CAD files in pvpython, under MPI and in the command."""
import shutil
import subprocess

import numpy as np
import pytest

from support import measures
from support.cad import PARTS, assert_on_block, closed, read
from support.installation import BUILD, attempt_program, load_vtp, save_vtp
from support.launching import ENVIRONMENT, needs_mpi, on_ranks
from support.meshes import cell_values, mesh_of, merged
from support.running import run

simple = pytest.importorskip("paraview.simple")

ON_RANKS = """
import sys
from paraview import servermanager, simple
from vtkmodules.vtkIOXML import vtkXMLPolyDataWriter
part = simple.CADReader(FileName=sys.argv[1], TargetEdgeLength=3)
result = simple.AnisotropicRemesh(Input=part, TargetEdgeLength=0.8, CADFileName=sys.argv[1])
result.UpdatePipeline()
writer = vtkXMLPolyDataWriter()
writer.SetInputData(result.GetClientSideObject().GetOutputDataObject(0))
writer.SetFileName(f"{servermanager.vtkProcessModule.GetProcessModule().GetPartitionId()}.vtp")
writer.Write()
"""


def output_of(proxy):
    proxy.UpdatePipeline()
    return proxy.GetClientSideObject().GetOutputDataObject(0)


def surfadapt(folder, *words):
    return attempt_program(BUILD / "bin/surfadapt", *words, cwd=folder)


@pytest.mark.parametrize("name", ["block.step", "block.iges", "block.brep"])
def test_open_gives_the_mesh_of_the_class(name):
    part = simple.OpenDataFile(str(PARTS / name))
    assert np.array_equal(mesh_of(output_of(part)).corners, mesh_of(read(name)).corners)


def test_marks_survive_a_file_and_the_remesher_takes_the_name(tmp_path):
    path = str(PARTS / "block.step")
    save_vtp(tmp_path / "a.vtp", read("block.step"))
    save_vtp(tmp_path / "b.vtp", read("ball.step"))
    assert load_vtp(tmp_path / "b.vtp").GetFieldData().HasArray("SharpFacePairs")
    stored = simple.TrivialProducer()
    stored.GetClientSideObject().SetOutput(load_vtp(tmp_path / "a.vtp"))
    result = output_of(simple.AnisotropicRemesh(Input=stored, TargetEdgeLength=3, CADFileName=path))
    assert_on_block(result)
    assert len(set(cell_values(result, "FaceId"))) == 11


@needs_mpi
def test_ranks_share_the_remeshing(tmp_path):
    (tmp_path / "job.py").write_text(ON_RANKS)
    subprocess.run(on_ranks(3, "pvbatch", "--symmetric", "job.py", str(PARTS / "block.step")),
                   cwd=tmp_path, env=ENVIRONMENT, check=True)
    pieces = [mesh_of(load_vtp(tmp_path / f"{rank}.vtp")) for rank in range(3)]
    assert min(len(piece.triangles) for piece in pieces) > 3000
    assert_on_block(run("SurfaceFeatures", merged(*pieces), OutputFaces=True))


def test_command_meshes_a_part_with_a_reference_for_each_face(tmp_path):
    outcome = surfadapt(tmp_path, "remesh", PARTS / "block.step", "a.mesh", "--size", "2")
    assert (outcome.returncode, outcome.stderr.count("warning")) == (0, 0)
    data = run("MeditReader", FileName=str(tmp_path / "a.mesh"))
    assert np.array_equal(cell_values(data, "medit:ref"),
                          cell_values(read("block.step", TargetEdgeLength=2), "FaceId") + 1)
    assert surfadapt(tmp_path, "remesh", "a.mesh", "b.vtp", "--size", "1",
                     "--cad", PARTS / "block.step").returncode == 0
    assert_on_block(load_vtp(tmp_path / "b.vtp"))


def test_command_sizes_a_named_face_and_keeps_the_solids(tmp_path):
    outcome = surfadapt(tmp_path, "remesh", PARTS / "assembly.step", "a.stl", "--size", "2",
                        "--part-size", "inlet=0.5")
    assert outcome.returncode == 0, outcome.stderr
    assert (tmp_path / "a.stl").read_text().count("endsolid") == 3
    mesh = merged(mesh_of(run("NamedPartsReader", FileName=str(tmp_path / "a.stl"))))
    assert measures.topology(mesh) == closed(parts=3)
    assert (mesh.corners[..., 0] == 0).all(axis=1).sum() == pytest.approx(100 / 0.108, rel=0.25)


def test_without_the_module_a_file_gets_a_message(tmp_path):
    shutil.copytree(BUILD / "bin", tmp_path / "bin", symlinks=True)
    shutil.copytree(BUILD / "lib", tmp_path / "lib", symlinks=True,
                    ignore=shutil.ignore_patterns("surfadapt-cad", "*.a"))
    outcome = attempt_program(tmp_path / "bin/surfadapt", "check", PARTS / "block.step",
                              LD_LIBRARY_PATH=str(tmp_path / "lib"), LD_PRELOAD=str(next(
                                  (tmp_path / "lib").glob("libvtkSurfAdaptFilters.so.*"))))
    assert outcome.returncode == 1 and "no module for Open CASCADE" in outcome.stderr
