"""The command reads and writes through ParaView: surfaces, volumes, blocks and series."""
import pytest
from paraview import simple
from vtkmodules.vtkIOLegacy import vtkPolyDataWriter

from support import surfaces
from support.installation import load_vtp, save_vtp
from support.meshes import mesh_of, polydata
from support.parametric import bpt_text, flat_net


def summary(path):
    reader = simple.OpenDataFile(str(path))
    reader.UpdatePipeline()
    return reader.GetDataInformation()


@pytest.mark.parametrize("source, target", [
    ("stl", "ply"), ("obj", "vtu"), ("mesh", "vtk"), ("vtp", "meshb"), ("vtp", "vtm")])
def test_surfaces(surfadapt, tmp_path, source, target):
    names = [f"it's a $part %d é.{source}", f"-out; {{0}}.{target}"]
    simple.SaveData(str(tmp_path / names[0]), simple.Sphere())
    assert surfadapt("refine", "--", *names).returncode == 0
    assert summary(tmp_path / names[1]).GetNumberOfCells() == 4 * 96


@pytest.mark.parametrize("kind", ["STL", "MESHB"])
def test_extensions_in_capitals(surfadapt, tmp_path, kind):
    simple.SaveData(str(tmp_path / "in.stl"), simple.Sphere())
    assert surfadapt("refine", "in.stl", f"ONCE.{kind}").returncode == 0
    assert surfadapt("refine", f"ONCE.{kind}", "twice.vtp").returncode == 0
    assert load_vtp(tmp_path / "twice.vtp").GetNumberOfPolys() == 16 * 96


@pytest.mark.parametrize("kind", ["vti", "e", "cgns"])
def test_volume_with_its_field(surfadapt, tmp_path, kind):
    volume = simple.Wavelet(WholeExtent=[0, 4, 0, 4, 0, 4])
    simple.SaveData(str(tmp_path / f"in.{kind}"),
                    volume if kind == "vti" else simple.Tetrahedralize(Input=volume))
    outcome = surfadapt("remesh", f"in.{kind}", "out.vtp", "--field=RTData", "--triangles=1500")
    assert outcome.returncode == 0, outcome.stderr
    assert load_vtp(tmp_path / "out.vtp").GetNumberOfPolys() == pytest.approx(1500, rel=0.15)


@pytest.mark.parametrize("kind, parts", [("vtm", 2), ("stl", 1)])
def test_blocks_are_kept_or_joined(surfadapt, tmp_path, kind, parts):
    boxes = simple.GroupDatasets(Input=[simple.Box(), simple.Box(Center=[3, 0, 0])])
    simple.SaveData(str(tmp_path / "in.vtm"), boxes)
    assert surfadapt("refine", "in.vtm", f"out.{kind}").returncode == 0
    result = summary(tmp_path / f"out.{kind}")
    assert (result.GetNumberOfCells(), result.GetNumberOfDataSets()) == (2 * 4 * 12, parts)


@pytest.mark.parametrize("kind", ["vtp", "vtu", "vtm", "vtk"])
def test_array_names_stay_text(surfadapt, tmp_path, kind):
    name, box = '<p> & "q" &amp;', surfaces.box(1)
    writer = vtkPolyDataWriter()
    writer.SetFileName(str(tmp_path / "in.vtk"))
    writer.SetInputData(polydata(box, {name: box.points[:, 0]}, {name: box.corners[:, 0, 0]}))
    writer.Write()
    assert surfadapt("refine", "in.vtk", f"out.{kind}").returncode == 0
    result = summary(tmp_path / f"out.{kind}")
    assert result.GetPointDataInformation().GetArrayInformation(name)
    assert result.GetCellDataInformation().GetArrayInformation(name)


@pytest.mark.parametrize("is_encoded", [0, 1])
def test_appended_data_is_read_and_not_written(surfadapt, tmp_path, is_encoded):
    simple.SaveData(str(tmp_path / "in.vtp"), simple.Box(), DataMode="Appended",
                    EncodeAppendedData=is_encoded)
    assert surfadapt("refine", "in.vtp", "out.vtp").returncode == 0
    assert b"<AppendedData" not in (tmp_path / "out.vtp").read_bytes()


@pytest.mark.parametrize("options, cells", [([], 12), (["--time=2.5"], 48)])
def test_step_of_a_series(surfadapt, tmp_path, options, cells):
    for cuts in (1, 2):
        save_vtp(tmp_path / f"{cuts}.vtp", polydata(surfaces.box(cuts)))
    (tmp_path / "in.pvd").write_text(
        '<VTKFile type="Collection"><Collection><DataSet timestep="1" file="1.vtp"/>'
        '<DataSet timestep="2.5" file="2.vtp"/></Collection></VTKFile>')
    assert surfadapt("refine", "in.pvd", "out.vtp", *options).returncode == 0
    assert load_vtp(tmp_path / "out.vtp").GetNumberOfPolys() == 4 * cells


def test_bezier_patches_keep_their_shape(surfadapt, tmp_path):
    trough = flat_net((-1, 0, 1), (0, 1))
    trough[..., 2] = [[1], [-1], [1]]
    (tmp_path / "in.bpt").write_text(bpt_text([trough]))
    assert surfadapt("remesh", "in.bpt", "out.vtp", "--size=0.2").returncode == 0
    x, _, z = mesh_of(load_vtp(tmp_path / "out.vtp")).points.T
    assert abs(z - x**2).max() < 1e-4
