"""The Debian package declares what it needs, and lies where Debian's ParaView and Python look."""
import shutil
from pathlib import Path

import pytest

from support import surfaces
from support.installation import BUILD, cached, load_vtp, run_program, save_vtp
from support.meshes import polydata

IS_FOR_DEBIAN = shutil.which("dpkg-shlibdeps") and cached("ParaView_DIR").startswith("/usr/lib/")


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    if not IS_FOR_DEBIAN:
        pytest.skip("needs dpkg-dev and Debian's ParaView")
    folder = tmp_path_factory.mktemp("package")
    run_program(cached("CMAKE_CPACK_COMMAND"), "-B", folder, cwd=BUILD)
    [package] = folder.glob("surfadapt_*.deb")
    run_program("dpkg-deb", "--raw-extract", package, folder / "root")
    return folder / "root"


def test_dependencies(unpacked):
    [line] = [line for line in (unpacked / "DEBIAN/control").read_text().splitlines()
              if line.startswith("Depends:")]
    names = {entry.split()[0] for entry in line.removeprefix("Depends:").split(",")}
    assert {"paraview", "python3-paraview", "libstdc++6"} <= names


def test_plugin_is_where_paraview_searches(unpacked):
    beside_paraview = Path(cached("SURFADAPT_PVPYTHON")).resolve().parent.relative_to("/")
    plugin = unpacked / beside_paraview / "plugins/SurfAdapt/SurfAdapt.so"
    assert plugin.is_file() and plugin.resolve().is_relative_to(unpacked)


def test_python_package_is_where_python_searches(unpacked):
    assert (unpacked / "usr/lib/python3/dist-packages/surfadapt/__init__.py").is_file()


def test_command_runs(unpacked, tmp_path):
    save_vtp(tmp_path / "in.vtp", polydata(surfaces.box(1)))
    run_program(unpacked / "usr/bin/surfadapt", "refine", "--cuts=3", "in.vtp", "out.vtp",
                cwd=tmp_path)
    assert load_vtp(tmp_path / "out.vtp").GetNumberOfPolys() == 9 * 12
