"""The metric filters beside a remeshing at the mesh's own size, and what they lead to."""
import numpy as np

from support import adaptation, measures, surfaces
from support.meshes import DATA, cell_values, polydata, real_model
from support.running import make, remesh, run
from timing import seconds


def speed():
    print(f"{'triangles':>10}{'remeshing':>11}{'curvature':>11}{'Hessian':>11}{'quality':>11}")
    for around in (340, 1070):
        mesh = surfaces.torus(around, around * 44 // 100, 0.25)
        data = polydata(mesh, {"f": np.tanh(20 * (mesh.points @ [1, 0.3, 0.5]))})
        times = [seconds(make(kind, data, **properties)) for kind, properties in [
            ("AnisotropicRemesh", {}), ("CurvatureMetric", {}),
            ("HessianMetric", {"FieldArrayName": "f"}), ("MetricQuality", {})]]
        print(f"{len(mesh.triangles):10,}" + "".join(f"{t:11.3f}" for t in times), flush=True)


def thin_torus():
    source = surfaces.torus(160, 24, 0.2, tube=0.03)
    for anisotropic in (False, True):
        result = remesh(run("CurvatureMetric", source, Anisotropic=anisotropic), 0)
        distance = surfaces.off_torus(measures.samples(result, 4), 0.03).max()
        print(f"thin torus, anisotropic {anisotropic}: {len(result.triangles):,} triangles, "
              f"distance {distance:.1e}")


def parts():
    for name in ("fandisk", "rocker-arm") if DATA.is_dir() else ():
        source = real_model(name)
        for tolerance in (0.1, 0.01, 0.001):
            even, stretched = (remesh(run("CurvatureMetric", source, Tolerance=tolerance,
                                          Anisotropic=anisotropic), 0) for anisotropic in (0, 1))
            measures.assert_valid(even, source)
            measures.assert_valid(stretched, source)
            qualities = cell_values(run("MetricQuality", even), "InradiusQuality")
            print(f"{name} at {tolerance}: {len(even.triangles):,} triangles, worst "
                  f"{qualities.min():.2f}, {(qualities < 0.43).sum()} below 0.43; "
                  f"anisotropic {len(stretched.triangles):,}", flush=True)


def main():
    speed()
    thin_torus()
    for number in (1, 2, 3, 4):
        mesh, error, papers_triangles, papers_error = adaptation.report_table(number)
        print(f"table {number}: {len(mesh.triangles):,} triangles for {error:.2e} "
              f"(the report: {papers_triangles:,} for {papers_error:.2e})")
    parts()
