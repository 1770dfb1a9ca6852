"""The example scripts run, and make their pictures."""
import subprocess
from pathlib import Path

import numpy as np
from paraview import simple
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOImage import vtkPNGReader

from support.manual import follow

EXAMPLES = Path(__file__).resolve().parents[2] / "Data/Examples"


def run_example(name, *arguments):
    return subprocess.run(["pvpython", EXAMPLES / name, *arguments]).returncode


def edge_densities(path, count=2):
    """The fraction of pixels on a drawn edge, in each panel with an object on white."""
    reader = vtkPNGReader()
    reader.SetFileName(str(path))
    reader.Update()
    width, height, _ = reader.GetOutput().GetDimensions()
    pixels = vtk_to_numpy(reader.GetOutput().GetPointData().GetScalars())
    panels = np.hsplit(pixels[:, :3].mean(axis=1).reshape(height, width), count)
    for panel in panels:
        assert 0.1 < (panel < 250).mean() < 0.9
    return [(abs(np.diff(panel)) > 20).mean() for panel in panels]


def assert_finer_on_the_right(path):
    before, after = edge_densities(path)
    assert after > 1.2 * before > 0


def test_demo_and_readme(tmp_path):
    folder = tmp_path / "build/demo"
    report = subprocess.run(["pvpython", EXAMPLES / "demo.py", "--folder", folder], check=True,
                            text=True, stdout=subprocess.PIPE).stdout
    rows = {line[:36].strip(): line[36:].split() for line in report.splitlines()}
    for fault in ("Pairs of triangles that intersect", "Open edges", "Non-manifold edges"):
        assert rows[fault] == ["0", "0", "0"]
    export, refined, _ = map(float, rows["Distance from the exact part, in mm"])
    assert refined < export / 10
    export, _, adapted = edge_densities(folder / "part.png", 3)
    assert adapted > export > 0

    printed, names = follow("README.md", tmp_path)
    assert "The surface is closed" in printed and len(names["mesh"].triangles) > 10000


def test_demo_on_a_file(tmp_path):
    simple.SaveData(str(tmp_path / "a part.stl"), simple.Cylinder(Resolution=24))
    assert run_example("demo.py", "--folder", tmp_path, tmp_path / "a part.stl") == 0
    assert_finer_on_the_right(tmp_path / "a part.png")
    result = simple.OpenDataFile(str(tmp_path / "a part.vtp"))
    result.UpdatePipeline()
    assert result.GetDataInformation().GetNumberOfCells() > 1000


def test_demo_fails_on_a_file_with_no_surface(tmp_path):
    (tmp_path / "empty.stl").write_text("solid\nendsolid\n")
    assert run_example("demo.py", "--folder", tmp_path, tmp_path / "empty.stl") != 0


def test_shock(tmp_path):
    assert run_example("shock.py", "--folder", tmp_path) == 0
    assert_finer_on_the_right(tmp_path / "shock.png")
    assert_finer_on_the_right(tmp_path / "ellipsoids.png")


def test_before_and_after(tmp_path):
    assert run_example("before_after.py", "--only", "gradation", "--folder", tmp_path) == 0
    densities = edge_densities(tmp_path / "gradation.png", 3)
    assert densities == sorted(densities)


def test_tutorial(tmp_path):
    text = (EXAMPLES.parents[1] / "docs/tutorial-pvpython.md").read_text()
    script = "".join(block.split("```")[0] for block in text.split("```python\n")[1:])
    (tmp_path / "tutorial.py").write_text(script)
    report = subprocess.run(["pvpython", "tutorial.py"], cwd=tmp_path, check=True, text=True,
                            capture_output=True)
    assert "ERR" not in report.stderr
    assert float(report.stdout.split("unit edges:")[1].split()[0]) > 0.95
    assert (tmp_path / "adapted.vtp").stat().st_size > 10000
