"""Builds the C library into the Python package. See docs/python.md for the variables."""
import os
import re
import shlex
import shutil
import subprocess
import sysconfig
import tempfile
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent
LIBRARY_NAMES = ("libsurfadapt.so", "libsurfadapt.dylib", "surfadapt.dll")


def build_library(build: Path) -> Path:
    """Returns the library in the package that CMake assembles."""
    if not shutil.which("cmake"):
        raise SystemExit("Building SurfAdapt needs CMake 3.21, a C++17 compiler and Eigen 3.4.")
    subprocess.run(["cmake", "-S", ROOT, "-B", build, "-DSURFADAPT_USE_VTK=OFF",
                    *shlex.split(os.environ.get("SURFADAPT_CMAKE_ARGS", ""))], check=True)
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count() or 1))
    subprocess.run(["cmake", "--build", build, "--config", "Release", "--parallel", jobs,
                    "--target", "SurfAdaptPortable"], check=True)
    [library] = [path for path in (build / "SurfAdaptPortable/surfadapt").iterdir()
                 if path.name in LIBRARY_NAMES]
    return library


class BuildWithLibrary(build_py):
    def run(self) -> None:
        super().run()
        given = os.environ.get("SURFADAPT_LIBRARY")
        with tempfile.TemporaryDirectory() as build:
            package = Path(self.build_lib) / "surfadapt"
            package.mkdir(parents=True, exist_ok=True)
            shutil.copy(given or build_library(Path(build)), package)


[version] = re.findall(r"project\(SurfAdapt VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())
# By default setuptools would write into the checkout, where build/ is CMake's.
with tempfile.TemporaryDirectory() as scratch:
    setup(version=version, cmdclass={"build_py": BuildWithLibrary}, options={
        "build": {"build_base": scratch}, "egg_info": {"egg_base": scratch},
        # The library knows nothing of Python, so the wheel is for every version on this system.
        "bdist_wheel": {"plat_name": sysconfig.get_platform()}})
