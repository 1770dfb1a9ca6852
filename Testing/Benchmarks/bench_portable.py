"""The Python functions and the portable plugin beside the native classes, on the same jobs."""
import re
import runpy
import time
from pathlib import Path

import numpy as np
import surfadapt

from support import surfaces
from support.meshes import polydata
from support.running import make

REPEATS = 5
PLUGIN = "SurfAdaptPortable/SurfAdaptPortable.py"
# The filter, its function, the points around and along the torus, and the properties.
JOBS = [("AnisotropicRemesh", surfadapt.remesh, (200, 100), {"TargetEdgeLength": 0.01}),
        ("BezierRefinement", surfadapt.refine, (200, 100), {"NumberOfCuts": 8}),
        ("CurvatureMetric", surfadapt.curvature_metric, (500, 200), {}),
        ("MetricQuality", surfadapt.quality, (500, 200), {})]


def rerun(algorithm):
    def run():
        algorithm.Modified()
        algorithm.Update()
        algorithm.GetOutputDataObject(0).Initialize()
    return run


def forms_of(plugin, kind, function, size, properties):
    mesh = surfaces.torus(*size, 0.2)
    arrays = {"T": np.ascontiguousarray(mesh.points[:, 0])}
    data, portable = polydata(mesh, arrays), plugin[kind]()
    portable.SetInputDataObject(data)
    for name, value in properties.items():
        getattr(portable, f"Set{name}")(value)
    keywords = {re.sub("(?<!^)([A-Z])", r"_\1", name).lower(): properties[name]
                for name in properties}
    return {"native": rerun(make(kind, data, **properties)),
            "NumPy": lambda: function(surfadapt.Mesh(*mesh, arrays), **keywords),
            "vtkPolyData": lambda: function(data, **keywords), "plugin": rerun(portable)}


def seconds_of(run):
    """On all processors together, and by the clock."""
    starts = np.array([time.process_time(), time.perf_counter()])
    run()
    return [time.process_time(), time.perf_counter()] - starts


def main():
    build = next(path for path in Path(surfadapt.__file__).parents if (path / PLUGIN).exists())
    plugin = runpy.run_path(str(build / PLUGIN))
    print(f"{'':20}{'':13}{'CPU s':>8}{'ratio':>7}{'wall s':>8}{'ratio':>7}")
    for job in JOBS:
        forms = forms_of(plugin, *job)
        # In turn, so that a change in the machine's load meets all of them.
        best = np.min([[seconds_of(run) for run in forms.values()] for _ in range(REPEATS)], axis=0)
        for name, seconds in zip(forms, best):
            cells = [f"{own:8.3f}{own / native:7.2f}" for own, native in zip(seconds, best[0])]
            print(f"{job[0]:20}{name:13}{''.join(cells)}")
