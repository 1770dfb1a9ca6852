"""The GUI plays a recording: a cube goes through the filters' menus and is saved."""
import subprocess
from pathlib import Path

import pytest

from support import measures, surfaces
from support.meshes import mesh_of
from support.running import run


def test_panel_of_a_filter_that_a_script_made(tmp_path):
    (tmp_path / "make.py").write_text(
        "from paraview.simple import *\nAnisotropicRemesh(Input=Box(), TargetEdgeLength=0.5)\n")
    subprocess.run(["paraview", "--dr", f"--script={tmp_path / 'make.py'}", "--exit",
                    f"--test-script={Path(__file__).with_name('check_panel.xml')}"],
                   check=True, timeout=300)


def test_recording(tmp_path):
    subprocess.run(["paraview", "--dr", f"--test-directory={tmp_path}", "--exit",
                    f"--test-script={Path(__file__).with_name('remesh_in_gui.xml')}"],
                   check=True, timeout=300)
    output = run("MeditReader", FileName=str(tmp_path / "result.mesh"))
    result = mesh_of(output)
    measures.assert_valid(result, surfaces.box(1))
    assert measures.areas(result).sum() == pytest.approx(6)
    assert measures.unit_share(result, 0.05) > 0.95
    assert output.GetPointData().HasArray("Metric")
