"""A torus beside gmsh, time against size, and the shapes of the triangles on the folds."""
import re
import shutil
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np
from vtkmodules.vtkCommonComputationalGeometry import vtkParametricTorus
from vtkmodules.vtkFiltersGeometry import vtkGeometryFilter
from vtkmodules.vtkIOLegacy import vtkUnstructuredGridReader

from support.measures import qualities
from support.meshes import mesh_of
from support.parametric import (DOUBLE_FOLD, MESHER, SINGLE_FOLD, SURFACE, TORUS, bezier,
                                mesh_surface, sphere_nets)
from support.running import make

SIZE = 0.0125
GMSH_TORUS = f"""SetFactory("OpenCASCADE");
Torus(1) = {{0, 0, 0, 1, 0.4}};
Physical Surface(1) = {{1}};
Mesh.MeshSizeMin = {SIZE};
Mesh.MeshSizeMax = {SIZE};
"""


def measure(algorithm, repeats=3):
    """The mesh, and the least wall and CPU seconds."""
    times = []
    for _ in range(repeats):
        algorithm.Modified()
        wall, cpu = time.perf_counter(), time.process_time()
        algorithm.Update()
        times.append((time.perf_counter() - wall, time.process_time() - cpu))
    return (mesh_of(algorithm.GetOutput()), *np.min(times, axis=0))


def measure_gmsh():
    """The times are those that gmsh reports for curves and surfaces, without input and output."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "torus.geo").write_text(GMSH_TORUS)
        log = subprocess.run(["gmsh", "-2", "-nt", "1", "torus.geo", "-o", "torus.vtk"], cwd=folder,
                             check=True, capture_output=True, text=True).stdout
        reader, surface = vtkUnstructuredGridReader(), vtkGeometryFilter()
        reader.SetFileName(str(Path(folder, "torus.vtk")))
        surface.SetInputConnection(reader.GetOutputPort())
        surface.Update()
    times = re.findall(r"Done meshing [12]D \(Wall (\S+)s, CPU (\S+)s\)", log)
    return (mesh_of(surface.GetOutput()), *np.array(times, float).sum(axis=0))


def torus_in_cxx(size):
    torus = vtkParametricTorus()
    torus.SetRingRadius(1)
    torus.SetCrossSectionRadius(0.4)
    return make(MESHER, ParametricFunction=torus, TargetEdgeLength=size)


def report(label, mesh, wall, cpu):
    count, ratios = len(mesh.triangles), qualities(mesh)
    print(f"{label:30}{count:10}{wall:8.2f}{cpu:8.2f}{1e9 * cpu / count / np.log2(count):16.0f}"
          f"{ratios.mean():7.3f}{ratios.min():7.3f}", flush=True)


def main():
    print(f"{'':30}{'triangles':>10}{'wall s':>8}{'CPU s':>8}{'ns / n log2 n':>16}"
          f"{'mean':>7}{'worst':>7}")
    if shutil.which("gmsh"):
        report("torus, gmsh", *measure_gmsh())
    report("torus, formulas", *measure(make(SURFACE, **TORUS, TargetEdgeLength=SIZE)))
    for size in (0.0193, SIZE, 0.0061):
        report(f"torus, C++, size {size}", *measure(torus_in_cxx(size)))
    for threads in (1, 0):
        report(f"8 patches, threads {threads or 'all'}", *measure(make(
            MESHER, bezier(*sphere_nets()), TargetEdgeLength=0.008, NumberOfThreads=threads)))

    limits = [1, 1.014, 1.069, 1.2, 1.5, np.inf]
    print(f"\n{'% by inverse mean ratio, up to':30}{'triangles':>10}"
          + "".join(f"{limit:7}" for limit in limits[1:]))
    for name, fold in (("single", SINGLE_FOLD), ("double", DOUBLE_FOLD)):
        for angle in (0, 20):
            ratios = qualities(mesh_surface(fold, TargetEdgeLength=0.15, MaximumNormalAngle=angle))
            shares = np.histogram(1 / ratios.clip(max=1), limits)[0] / len(ratios)
            print(f"{f'{name} fold, angle {angle}':30}{len(ratios):10}"
                  + "".join(f"{100 * share:7.1f}" for share in shares))
