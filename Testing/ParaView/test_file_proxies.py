"""Opening and saving, as ParaView's dialogs and scripts do it."""
import os
import subprocess
from pathlib import Path

import pytest
from paraview import servermanager, simple

from support import measures
from support.files import MESH, put, read, solution
from support.installation import save_vtp
from support.launching import ENVIRONMENT, needs_mpi, on_ranks
from support.meshes import cell_values, mesh_of, point_array
from support.slits import cut_up, slit_square

EXTENSIONS = ["mesh", "meshb", "am_fmt", "points", "faces"]


def fetch(proxy, time=None):
    proxy.UpdatePipeline(time)
    return servermanager.Fetch(proxy)


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_extension_chooses_writer_and_reader(tmp_path, extension):
    name = str(tmp_path / f"sphère.{extension}")
    simple.SaveData(name, simple.Calculator(Input=simple.Sphere(), Function="coordsX"))
    reader = simple.OpenDataFile(name)
    assert reader.GetXMLName() == ("MeditReader" if "mesh" in extension else "ModulefReader")
    data = fetch(reader)
    assert data.GetNumberOfPolys() == 96
    assert point_array(data, "Result")[7] == data.GetPoint(7)[0]


def test_open_remesh_save(tmp_path):
    put(tmp_path / "case.sol", solution([1], [[0.1]] * 5))
    reader = simple.OpenDataFile(str(put(tmp_path / "case.mesh", MESH)))
    simple.SaveData(str(tmp_path / "out.mesh"), simple.AnisotropicRemesh(Input=reader))
    result = read(tmp_path / "out.mesh")
    assert result.GetNumberOfPolys() > 100
    assert cell_values(result, "medit:required")[-result.GetNumberOfPolys():].sum() == 1
    assert point_array(result, "Metric") == pytest.approx(0.1)


def test_properties_reach_the_classes(tmp_path):
    put(tmp_path / "case.sol", solution([1], [[0.1]] * 5))
    reader = simple.MeditReader(FileNames=[str(put(tmp_path / "case.mesh", MESH))])
    assert fetch(reader).GetPointData().HasArray("Metric")
    reader.SolutionFileName = str(put(tmp_path / "other.sol", solution([1], [[-1]] * 5)))
    assert fetch(reader).GetPointData().HasArray("Solution1")
    reader.ReadSolution = 0
    assert fetch(reader).GetPointData().GetNumberOfArrays() == 1
    simple.SaveData(str(tmp_path / "flat.mesh"), simple.Plane(), Dimension="2D", WriteSolution=0,
                    Triangulate=1)
    assert read(tmp_path / "flat.mesh").GetNumberOfPolys() == 2
    assert "Dimension 2" in (tmp_path / "flat.mesh").read_text()
    assert not (tmp_path / "flat.fields.sol").exists()


@pytest.mark.parametrize("extension", ["meshb", "am_fmt"])
def test_series_is_read_and_written(tmp_path, extension):
    put(tmp_path / "case.mesh", MESH)
    steps = [put(tmp_path / f"case.{i}.sol", solution([1], [[i + 1]] * 5)) for i in range(3)]
    series = simple.OpenDataFile([str(step) for step in steps])
    assert list(series.TimestepValues) == [0, 1, 2]
    simple.SaveData(str(tmp_path / f"out.{extension}"), series, WriteTimeSteps=1)
    again = simple.OpenDataFile([str(tmp_path / f"out_{i}.{extension}") for i in range(3)])
    again.UpdatePipeline(2)
    assert again.PointData["Metric"].GetRange() == (3, 3)
    again.UpdatePipeline(1)
    assert again.PointData["Metric"].GetRange() == (2, 2)


def test_arrays_can_be_chosen(tmp_path):
    source = simple.Calculator(Input=simple.Elevation(Input=simple.Sphere()), Function="1")
    simple.SaveData(str(tmp_path / "a.mesh"), source, ChooseArraysToWrite=1,
                    PointDataArrays=["Result"])
    arrays = read(tmp_path / "a.mesh").GetPointData()
    assert arrays.HasArray("Result") and not arrays.HasArray("Elevation")


@needs_mpi
def test_parallel_session(tmp_path):
    put(tmp_path / "case.mesh", MESH)
    simple.SaveData(str(tmp_path / "whole.mesh"), simple.Sphere())
    slit = slit_square()
    for i, piece in enumerate(cut_up(slit, slit.centres[:, 0] > 0.5)):
        save_vtp(tmp_path / f"slit{i}.vtp", piece)
    put(tmp_path / "slit.pvtp",
        '<VTKFile type="PPolyData"><PPolyData GhostLevel="0"><PPoints>'
        '<PDataArray type="Float64" NumberOfComponents="3"/></PPoints>'
        '<Piece Source="slit0.vtp"/><Piece Source="slit1.vtp"/></PPolyData></VTKFile>')
    environment = dict(ENVIRONMENT)
    # RedistributeDataSet sends its cells as XML with appended data.
    for shim in Path(os.environ["PV_PLUGIN_PATH"]).glob("command/*ExpatShim.so"):
        environment["LD_PRELOAD"] = str(shim)
    script = Path(__file__).with_name("save_in_parallel.py")
    subprocess.run(on_ranks(2, "pvbatch", script), cwd=tmp_path, env=environment, check=True)
    assert read(tmp_path / "copy.mesh").GetNumberOfCells() == 7
    for name in ["sphere.meshb", "sphere.am_fmt"]:
        sphere = read(tmp_path / name)
        assert sphere.GetNumberOfPolys() == 96
        assert set(point_array(sphere, "ProcessId")) == {0, 1}
    assert read(tmp_path / "merged.mesh").GetNumberOfPoints() == 50
    for name in ["slit.mesh", "slit.am_fmt"]:
        written = mesh_of(read(tmp_path / name))
        assert len(written.points) == len(slit.points)
        assert measures.topology(written) == measures.topology(slit)
