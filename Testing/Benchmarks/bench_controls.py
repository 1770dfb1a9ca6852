"""ProximityMetric and the remesher's controls, beside a plain remeshing of the same mesh."""
import numpy as np

from support import surfaces
from support.meshes import merged, polydata
from support.running import make
from timing import seconds


def main():
    print(f"{'':22}{'triangles':>10}{'seconds':>9}{'over plain':>12}")
    for around in (240, 760):
        # Two rings, so that there are gaps and walls to find.
        rings = merged(*(surfaces.torus(around, around * 11 // 25, 0.2, tube=tube)
                         for tube in (0.4, 0.45)))
        data = polydata(rings, {"f": rings.points[:, 0] - 0.3},
                        {"h": np.full(len(rings.triangles), 6.6 / around),
                         "chosen": (rings.centres[:, 0] > 1.2) * 1, "q": rings.centres[:, 0]})
        size = {"TargetEdgeLength": 6.6 / around}
        jobs = {"plain": ("AnisotropicRemesh", size), "ProximityMetric": ("ProximityMetric", {}),
                "sizes on cells": ("AnisotropicRemesh", {"MetricArrayName": "h"}),
                "a tenth selected": ("AnisotropicRemesh", {**size, "SelectionArrayName": "chosen"}),
                "level set": ("AnisotropicRemesh", {**size, "LevelSetArrayName": "f"}),
                "conserved array": ("AnisotropicRemesh", {**size, "ConservedArrays": ["q"]})}
        times = {}
        for name, (kind, properties) in jobs.items():
            times[name] = seconds(make(kind, data, **properties), repeats=2)
            print(f"{name:22}{len(rings.triangles):10,}{times[name]:9.2f}"
                  f"{times[name] / times['plain']:12.2f}", flush=True)
