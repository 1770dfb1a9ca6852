"""Time and memory up to ten million triangles, threads, and inputs that could be quadratic."""
import tempfile

import numpy as np

import job
from support import surfaces
from support.meshes import Mesh, polydata
from support.running import make, run
from timing import seconds


def large_jobs():
    print(f"{'in':>11}{'out':>12}{'seconds':>9}{'us each':>9}{'MB':>7}{'allowed':>9}"
          f"{'speed-up':>10}{'serial %':>10}")
    for given, wanted in [(1e4, 1e6), (1e4, 1e7), (1e6, 1e5), (1e7, 1e6), (1e6, 1e6), (1e7, 1e7)]:
        with tempfile.TemporaryDirectory() as folder:
            job.prepare(folder, given)
            two = job.launch(folder, int(wanted), 2)
            one = job.launch(folder, int(wanted), 1) if max(given, wanted) < 1e7 else None
        # While one thread works alone the other idles, which also counts uneven loads.
        serial = (2 * two["wall"] - two["cpu"]) / two["cpu"]
        print(f"{two['in']:11,}{two['out']:12,}{two['wall']:9.2f}"
              f"{1e6 * two['wall'] / max(two['in'], two['out']):9.2f}{two['bytes'] / 1e6:7.0f}"
              f"{(700 * two['in'] + 300 * two['out']) / 1e6:9.0f}"
              + (f"{one['wall'] / two['wall']:10.2f}" if one else " " * 10)
              + f"{100 * serial:10.1f}", flush=True)


def fitting_mesh():
    source = polydata(surfaces.torus(680, 300, 0.25))
    fitted = run("AnisotropicRemesh", source, TargetEdgeLength=0.0095)
    for name, data in ("does not fit", source), ("fits", fitted):
        elapsed = seconds(make("AnisotropicRemesh", data, TargetEdgeLength=0.0095))
        print(f"{data.GetNumberOfCells():,} triangles, {name}: {elapsed:.2f} s")


def awkward_inputs():
    def fan(count):
        return surfaces.revolved(lambda v: (1 - v, 0.1 * v), count, 1)

    def parts(count):
        square, offsets = surfaces.square(1), 2 * np.divmod(np.arange(count), 300)[0]
        shifts = np.c_[offsets, 2 * (np.arange(count) % 300), 0 * offsets]
        return Mesh((square.points + shifts[:, None]).reshape(-1, 3),
                    (square.triangles + 4 * np.arange(count)[:, None, None]).reshape(-1, 3))
    for shape in fan, parts:
        for kind in "BezierRefinement", "AnisotropicRemesh", "CurvatureMetric", "HessianMetric":
            times = []
            for count in 25000, 100000:
                mesh = shape(count)
                field = {"FieldArrayName": "f"} if kind == "HessianMetric" else {}
                data = polydata(mesh, {"f": mesh.points[:, 0] ** 2})
                times.append(seconds(make(kind, data, **field), 1))
            print(f"{shape.__name__:6}{kind:18} 25,000: {times[0]:.2f} s, "
                  f"100,000: {times[1]:.2f} s", flush=True)


def main():
    awkward_inputs()
    fitting_mesh()
    large_jobs()
