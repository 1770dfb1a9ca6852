"""The names of arrays, components, blocks and files stay text in what the command writes."""
import os
import shutil
from xml.etree import ElementTree

import pytest
from paraview import simple
from vtkmodules.vtkIOLegacy import vtkPolyDataWriter

from support import surfaces
from support.installation import load_vtp
from support.meshes import mesh_of, point_array, polydata

BOX = surfaces.box(1)


def save_legacy(path, data):
    writer = vtkPolyDataWriter()
    writer.SetFileName(str(path))
    writer.SetInputData(data)
    assert writer.Write()


def read_back(path):
    reader = simple.OpenDataFile(str(path))
    reader.UpdatePipeline()
    return reader.GetDataInformation()


@pytest.mark.parametrize("name", ["out.vtp", "R&D.pvd", 'a"<b>&amp;.pvd', "R&D.pvtp", "R&D.pvtu",
                                  "R&D.vtm", "R&D.vtpc"])
def test_components_and_listed_files(surfadapt, tmp_path, name):
    data = polydata(BOX, {"Flow": BOX.points})
    data.GetPointData().GetArray("Flow").SetComponentName(1, "Re<1")
    save_legacy(tmp_path / "in.vtk", data)
    outcome = surfadapt("refine", "in.vtk", name)
    assert outcome.returncode == 0, outcome.stderr
    ElementTree.parse(tmp_path / name)
    result = read_back(tmp_path / name)
    assert result.GetNumberOfCells() == 48
    if not name.endswith((".pvtp", ".pvtu")):
        flow = result.GetPointDataInformation().GetArrayInformation("Flow")
        assert flow.GetComponentName(1) == "Re<1"


@pytest.mark.parametrize("kind", ["vtm", "pvd"])
def test_block_names(surfadapt, tmp_path, kind):
    simple.SaveData(str(tmp_path / "in.vtm"), simple.GroupDatasets(
        Input=[simple.Box(), simple.Box(Center=[3, 0, 0])], BlockNames=['<a> & "b"', "c"]))
    assert surfadapt("refine", "in.vtm", f"R&D.{kind}").returncode == 0
    assert surfadapt("refine", f"R&D.{kind}", "out.stl").returncode == 0
    assert 'solid <a> & "b"\n' in (tmp_path / "out.stl").read_text()


@pytest.mark.parametrize("encoding", ["utf-8", "latin-1"])
def test_array_in_latin_1(surfadapt, tmp_path, encoding):
    data = polydata(BOX, {"T": 0.2 + 0 * BOX.points[:, 0]})
    data.GetPointData().GetArray("T").SetName("Temp°C".encode("latin-1"))
    save_legacy(tmp_path / "in.vtk", data)
    outcome = surfadapt("remesh", "in.vtk", "out.vtp", "--metric", "Temp°C".encode(encoding))
    assert outcome.returncode == 0 and "read as Latin-1" in outcome.stderr, outcome.stderr
    result = load_vtp(tmp_path / "out.vtp")
    assert point_array(result, "Temp°C") == pytest.approx(0.2)
    assert len(mesh_of(result).triangles) == pytest.approx(6 / 0.433 / 0.2**2, rel=0.2)


@pytest.mark.parametrize("kind", ["vtp", "stl", "obj", "mesh"])
def test_files_in_latin_1(surfadapt, tmp_path, kind):
    folder = os.fsdecode(b"Gr\xf6\xdfe")
    first, second = (f"{folder}/{folder}{i}.{kind}" for i in "ab")
    (tmp_path / folder).mkdir()
    for source, target in [("ball.vtp", first), (first, second)]:
        outcome = surfadapt("refine", source, target)
        assert outcome.returncode == 0, outcome.stderr
    assert read_back(shutil.copy(tmp_path / second, tmp_path / f"plain.{kind}")) \
        .GetNumberOfCells() == 16 * 600


@pytest.mark.parametrize("words, expected", [
    ([b"\xe9.mesh", "out.vtp"], 'é.mesh", line 1: This is no Medit file'),
    (["ball.vtp", b"\xe9.pvd"], "not in UTF-8")])
def test_failure_with_a_name_in_latin_1(surfadapt, tmp_path, words, expected):
    (tmp_path / os.fsdecode(b"\xe9.mesh")).write_text("text")
    outcome = surfadapt("refine", "-q", *words)
    assert outcome.returncode == 1
    [line] = outcome.stderr.splitlines()
    assert line.startswith("surfadapt: error: ") and expected in line
