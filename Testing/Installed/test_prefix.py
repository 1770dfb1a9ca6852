"""`cmake --install`, used from C++, Python, ParaView and the shell after the prefix was moved."""
import re
import sys
from pathlib import Path

import numpy as np
import pytest

from support import surfaces
from support.installation import (BUILD, SOURCE, attempt_program, cached, load_vtp, run_program,
                                  save_vtp)
from support.measures import unit_share
from support.meshes import mesh_of, polydata

CMAKE = cached("CMAKE_COMMAND")
LIBRARIES = cached("CMAKE_INSTALL_LIBDIR")
PVPYTHON = cached("SURFADAPT_PVPYTHON")
EXAMPLE = SOURCE / "Data/Examples/cxx"
HAS_PARAVIEW = Path(PVPYTHON).is_file()
needs_paraview = pytest.mark.skipif(not HAS_PARAVIEW, reason="built without ParaView")


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    folder = tmp_path_factory.mktemp("installed")
    run_program(CMAKE, "--install", BUILD, "--prefix", folder / "first")
    return (folder / "first").rename(folder / "moved prefix")


def configure_command(source, build, *arguments):
    return (CMAKE, "-S", source, "-B", build, "-G", cached("CMAKE_GENERATOR"),
            f"-DCMAKE_CXX_COMPILER={cached('CMAKE_CXX_COMPILER')}", *arguments)


def test_example_is_built_and_remeshes(prefix, tmp_path):
    installed_example = prefix / "share/doc/surfadapt/examples/cxx"
    run_program(*configure_command(installed_example, tmp_path, f"-DCMAKE_PREFIX_PATH={prefix}"))
    run_program(CMAKE, "--build", tmp_path)
    run_program(tmp_path / "remesh", tmp_path / "sphere.vtp")

    def metric(points):
        sizes = np.full(points.shape, 0.1)
        sizes[:, 2] = 0.01 + 0.09 * abs(points[:, 2])
        return np.eye(3) / sizes[:, None] ** 2
    result = mesh_of(load_vtp(tmp_path / "sphere.vtp"))
    assert surfaces.off_sphere(result.points).max() < 1e-3
    assert unit_share(result, metric) > 0.95


def test_example_is_configured_with_fetch_content(tmp_path):
    """Building it would compile the whole library again."""
    hints = [f"-D{name}={cached(name)}" for name in ("VTK_DIR", "Eigen3_DIR")]
    run_program(*configure_command(EXAMPLE, tmp_path, f"-DSURFADAPT_REPOSITORY={SOURCE}",
                                   f"-DFETCHCONTENT_SOURCE_DIR_SURFADAPT={SOURCE}", *hints))
    cache = (tmp_path / "CMakeCache.txt").read_text()
    assert "SURFADAPT_BUILD_PLUGIN:BOOL=OFF" in cache
    assert "CMAKE_BUILD_TYPE:STRING=\n" in cache and "BUILD_TESTING:" not in cache


def test_another_vtk_is_refused(prefix, tmp_path):
    (tmp_path / "vtk-config.cmake").write_text("set(VTK_MAJOR_VERSION 8)\nset(VTK_MINOR_VERSION 2)")
    outcome = attempt_program(*configure_command(
        EXAMPLE, tmp_path / "build", f"-DCMAKE_PREFIX_PATH={prefix}", f"-DVTK_DIR={tmp_path}"))
    assert outcome.returncode != 0
    assert "SurfAdapt needs the development files of VTK 9." in outcome.stderr


def test_tutorial_shows_the_example():
    blocks = re.findall(r"```(?:cmake|cpp)\n(.*?)```",
                        (SOURCE / "docs/tutorial-cxx.md").read_text(), re.DOTALL)
    assert blocks == [(EXAMPLE / name).read_text() for name in ("CMakeLists.txt", "Remesh.cxx")]


def test_nothing_points_back_to_the_build(prefix):
    for path in [*prefix.rglob("*.cmake"), *prefix.rglob("*.py"), *prefix.glob("bin/*")]:
        assert f"{BUILD}/" not in path.read_text() and f"{SOURCE}/" not in path.read_text(), path


def count_in_script(script, prefix, python, **variables):
    """The number that a script prints. It may load no library from the build."""
    script += "\nimport os\nif os.path.exists('/proc/self/maps'):\n" \
        "    print(open('/proc/self/maps').read())"
    count, _, maps = run_program(python, "-c", script, cwd=prefix, **variables).partition("\n")
    assert str(BUILD / LIBRARIES) not in maps
    return int(count)


def test_python_package_takes_plain_vtk_objects(prefix):
    script = """
from surfadapt import vtkBezierRefinementFilter
from vtkmodules.vtkFiltersSources import vtkCubeSource
cube, refiner = vtkCubeSource(), vtkBezierRefinementFilter()
refiner.SetInputConnection(cube.GetOutputPort())
refiner.Update()
print(refiner.GetOutput().GetNumberOfPolys())"""
    assert count_in_script(script, prefix, PVPYTHON if HAS_PARAVIEW else sys.executable,
                           PYTHONPATH=str(prefix / LIBRARIES / "python")) == 4 * 12


@needs_paraview
def test_paraview_loads_the_plugin(prefix):
    script = """
from paraview.simple import *
refined = BezierRefinement(Input=Box())
refined.UpdatePipeline()
print(refined.GetDataInformation().GetNumberOfCells())"""
    assert count_in_script(script, prefix, PVPYTHON,
                           PV_PLUGIN_PATH=str(prefix / LIBRARIES / "SurfAdapt")) == 4 * 12


@needs_paraview
def test_command_runs_through_a_link(prefix, tmp_path):
    (tmp_path / "link").symlink_to(prefix / "bin/surfadapt")
    save_vtp(tmp_path / "in.vtp", polydata(surfaces.box(1)))
    run_program(tmp_path / "link", "refine", "in.vtp", "out.vtp", cwd=tmp_path)
    assert load_vtp(tmp_path / "out.vtp").GetNumberOfPolys() == 4 * 12
