"""Running programs as a user would, with nothing of the build in their environment."""
import os
import subprocess
from pathlib import Path

from vtkmodules.vtkIOXML import vtkXMLPolyDataReader, vtkXMLPolyDataWriter

BUILD = Path(os.environ["SURFADAPT_BUILD"])
SOURCE = Path(__file__).resolve().parents[3]


def cached(name):
    """A variable of the build's CMake cache, or an empty string."""
    lines = (BUILD / "CMakeCache.txt").read_text().splitlines()
    return next((line.partition("=")[2] for line in lines if line.startswith(f"{name}:")), "")


def attempt_program(*command, cwd=None, **variables):
    environment = {name: value for name, value in os.environ.items()
                   if name not in ("PYTHONPATH", "PV_PLUGIN_PATH")}
    return subprocess.run(command, env=environment | variables, cwd=cwd, capture_output=True,
                          text=True, errors="replace")


def run_program(*command, **options):
    outcome = attempt_program(*command, **options)
    assert outcome.returncode == 0, outcome.stdout + outcome.stderr
    return outcome.stdout


def save_vtp(path, data):
    writer = vtkXMLPolyDataWriter()
    writer.SetFileName(str(path))
    writer.SetInputData(data)
    assert writer.Write()
    return path


def load_vtp(path):
    reader = vtkXMLPolyDataReader()
    reader.SetFileName(str(path))
    reader.Update()
    return reader.GetOutput()
