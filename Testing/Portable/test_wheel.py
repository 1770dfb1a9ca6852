"""The wheel, made of this build's library and installed by pip."""
import re
import sys
import zipfile

import pytest
import surfadapt

from support.installation import BUILD, SOURCE, attempt_program, run_program

PYTHON = "/usr/bin/python3"
if sys.platform != "linux" or attempt_program(PYTHON, "-c", "import pip, wheel").returncode:
    pytest.skip("needs the system's Python with pip and wheel", allow_module_level=True)


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run_program(SOURCE / "Portable/package", BUILD, folder)
    [path] = folder.glob("*.whl")
    return path


@pytest.fixture(scope="module")
def installed(wheel):
    run_program(PYTHON, "-m", "pip", "install", "--no-index", "--no-deps", "--no-compile",
                "--target", wheel.parent / "site", wheel)
    return wheel.parent / "site"


def test_one_wheel_for_every_python_that_needs_only_numpy(wheel):
    assert wheel.name.startswith(f"surfadapt-{surfadapt.__version__}-py3-none-linux_")
    archive, info = zipfile.ZipFile(wheel), f"surfadapt-{surfadapt.__version__}.dist-info"
    assert re.findall(rb"Requires-Dist: (\w+)", archive.read(f"{info}/METADATA")) == [b"numpy"]
    assert b"[pyvista.accessors]\nsurfadapt = " in archive.read(f"{info}/entry_points.txt")
    assert "surfadapt/py.typed" in archive.namelist()


def test_example_of_the_manual_runs_without_vtk(installed):
    example = re.search(r"```python\n(.*?)```", (SOURCE / "docs/python.md").read_text(), re.S)[1]
    script = f"import sys\nsys.modules['vtkmodules'] = None\n{example}print(surfadapt.__file__)"
    printed = run_program(PYTHON, "-c", script, cwd=installed)
    assert re.search(r"<Mesh \d{3} points, \d{3} triangles, point_data=\['T'\]>", printed)
    assert str(installed) in printed


def test_vtk_classes_say_what_is_missing(installed):
    outcome = attempt_program(PYTHON, "-c", "from surfadapt import vtkAnisotropicRemeshFilter",
                              cwd=installed)
    assert "ImportError" in outcome.stderr and "built without VTK" in outcome.stderr


def test_library_exports_its_interface_and_nothing_else(installed):
    header = (SOURCE / "Portable/Library/surfadapt.h").read_text()
    symbols = run_program("nm", "--dynamic", "--defined-only",
                          installed / "surfadapt/libsurfadapt.so")
    assert (set(re.findall(r" [^A] (\w+)", symbols))
            == set(re.findall(r"SURFADAPT_API [\w* ]+ (SurfAdapt\w+)\(", header)))
