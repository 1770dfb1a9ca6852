"""Remeshers behind one call: (mesh, metric) gives the new mesh and the seconds without files."""
import os
import re
import shutil
import subprocess
import tempfile
from functools import partial
from pathlib import Path

import numpy as np

from support import measures
from support.meshes import Mesh, mesh_of, polydata
from support.running import make, run, with_metric
from timing import seconds


def as_data(mesh, metric):
    if callable(metric):
        return with_metric(mesh, metric)
    return polydata(mesh, {"Metric": np.full(len(mesh.points), metric)})


def surfadapt(mesh, metric):
    algorithm = make("AnisotropicRemesh", as_data(mesh, metric))
    elapsed = seconds(algorithm)
    return mesh_of(algorithm.GetOutput()), elapsed


def save(folder, data, **properties):
    assert make("MeditWriter", data, FileName=f"{folder}/in.mesh", **properties).Write()


def load(folder):
    return mesh_of(run("MeditReader", FileName=f"{folder}/out.mesh", ReadSolution=False))


def call(folder, *command):
    return subprocess.run(command, cwd=folder, check=True, capture_output=True, text=True).stdout


def mmgs(program, mesh, metric):
    """With no gradation and a loose distance, so that it follows the metric alone."""
    with tempfile.TemporaryDirectory() as folder:
        save(folder, as_data(mesh, metric))
        log = call(folder, program, "in.mesh", "out.mesh", "-hgrad", "-1", "-hausd", "0.1")
        minutes, rest = re.search(r"MMGSLIB: ELAPSED TIME\s+(?:(\d+)m)?([\d.]+)s", log).groups()
        return load(folder), 60 * int(minutes or 0) + float(rest)


FREEFEM_SCRIPT = """
mesh before = readmesh("in.mesh");
real[int] xx(before.nv), xy(before.nv), yy(before.nv);
ifstream values("metric.txt");
for (int i = 0; i < before.nv; ++i) values >> xx[i] >> xy[i] >> yy[i];
real started = clock();
mesh after = adaptmesh(before, metric=[xx, xy, yy], ratio=0, hmin=1e-9, hmax=10, anisomax=1e9,
                       nbvx=5000000);
cout << clock() - started << endl;
cout.precision(17);
cout << after.nv << endl;
for (int i = 0; i < after.nv; ++i) cout << after(i).x << " " << after(i).y << " 0" << endl;
for (int t = 0; t < after.nt; ++t) for (int k = 0; k < 3; ++k) cout << int(after[t][k]) << endl;
"""


def bamg(program, mesh, metric):
    with tempfile.TemporaryDirectory() as folder:
        save(folder, polydata(mesh, lines=measures.Edges(mesh).boundary), Dimension=2)
        np.savetxt(f"{folder}/metric.txt", metric(mesh.points)[:, [0, 0, 1], [0, 1, 1]], "%.17g")
        Path(folder, "job.edp").write_text(FREEFEM_SCRIPT)
        elapsed, count, *rest = map(float, call(folder, program, "-v", "0", "job.edp").split())
    rows = np.reshape(rest, (-1, 3))
    return Mesh(rows[:int(count)], rows[int(count):].astype(np.int64)), elapsed


def one_length(program, mesh, length):
    """For a program called as PROGRAM IN.off OUT.off LENGTH that prints its seconds."""
    with tempfile.TemporaryDirectory() as folder:
        with open(f"{folder}/in.off", "w") as file:
            print("OFF", f"{len(mesh.points)} {len(mesh.triangles)} 0", sep="\n", file=file)
            np.savetxt(file, mesh.points, "%.17g")
            np.savetxt(file, mesh.triangles, "3 %d %d %d")
        elapsed = float(call(folder, program, "in.off", "out.off", str(length)))
        count, _, _, *rest = map(float, Path(folder, "out.off").read_text().split()[1:])
    points, faces = np.split(rest, [3 * int(count)])
    return Mesh(points.reshape(-1, 3), faces.reshape(-1, 4)[:, 1:].astype(np.int64)), elapsed


def remeshers_for(case, mesh):
    """SurfAdapt, and each installed peer that takes this kind of case."""
    found = {"SurfAdapt": surfadapt}
    for name, variable, program, remesher, applies in [
            ("mmgs", "MMGS", "mmgs_O3", mmgs, True),
            ("CGAL", "CGAL_REMESH", "cgal_remesh", one_length, case.is_uniform),
            ("pmp", "PMP_REMESH", "pmp_remesh", one_length, case.is_uniform),
            ("BAMG", "FREEFEM", "FreeFem++-nw", bamg, not np.ptp(mesh.points[:, 2]))]:
        if applies and (path := shutil.which(os.environ.get(variable, program))):
            found[name] = partial(remesher, path)
    return found
