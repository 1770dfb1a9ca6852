"""CADReader beside gmsh, on real parts at 1/100 of their diagonals."""
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

import numpy as np
from vtkmodules.vtkFiltersGeometry import vtkGeometryFilter
from vtkmodules.vtkIOLegacy import vtkUnstructuredGridReader

from support.measures import qualities, smallest_angles
from support.meshes import DATA, mesh_of
from support.running import make
from timing import seconds

EXAMPLES = Path("/usr/share/opencascade/data")
PARTS = [*sorted(DATA.glob("cad/*.step")), *sorted(EXAMPLES.glob("step/*.step")),
         *sorted(EXAMPLES.glob("iges/*.iges"))]


def run_gmsh(part, size, threads):
    """With our default of 20 degrees, and its least size. The time is what it reports for curves
    and surfaces, without input and output."""
    with tempfile.TemporaryDirectory() as folder:
        log = subprocess.run(
            ["gmsh", "-2", part, "-nt", str(threads), "-clmax", str(size), "-clmin", str(size / 32),
             "-clcurv", "18", "-o", "part.vtk"], cwd=folder, capture_output=True, text=True).stdout
        reader, surface = vtkUnstructuredGridReader(), vtkGeometryFilter()
        reader.SetFileName(str(Path(folder, "part.vtk")))
        surface.SetInputConnection(reader.GetOutputPort())
        surface.Update()
    times = re.findall(r"Done meshing [12]D \(Wall (\S+)s", log)
    return mesh_of(surface.GetOutput()), sum(map(float, times))


def columns(mesh, time):
    return (f"{len(mesh.triangles):10}{time:7.2f}{qualities(mesh).mean():7.3f}"
            f"{(smallest_angles(mesh) < 20).sum():6}")


def main():
    heads = f"{'triangles':>10}{'s':>7}{'mean':>7}{'< 20':>6}"
    print(f"{'':22}{'threads':>8}{heads}  gmsh:{heads}{'speed-up':>10}")
    for part in PARTS:
        reader = make("CADReader", FileName=str(part))
        reader.Update()
        size = mesh_of(reader.GetOutput()).diagonal / 100
        reader.SetTargetEdgeLength(size)
        for threads in (1, 2):
            # The reader keeps the model, so this too is without input.
            reader.SetNumberOfThreads(threads)
            time = seconds(reader)
            mesh = mesh_of(reader.GetOutput())
            line = f"{part.name:22}{threads:8}{columns(mesh, time)}"
            if shutil.which("gmsh"):
                other, other_time = run_gmsh(part, size, threads)
                ratio = np.divide(other_time * len(mesh.triangles), time * len(other.triangles))
                line += f"{'':7}{columns(other, other_time)}{ratio:10.1f}"
            print(line, flush=True)
