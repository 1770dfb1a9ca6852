"""What PreventSelfIntersections adds where no walls are close."""
import tempfile

import job
from support import surfaces
from support.meshes import DATA, real_model
from support.running import make
from timing import seconds


def cases():
    torus = surfaces.torus(100, 44, 0.25)
    for size in (0.02, 0.006):
        yield "torus", "AnisotropicRemesh", torus, {"TargetEdgeLength": size}
    yield "torus", "BezierRefinement", torus, {"NumberOfCuts": 10}
    if DATA.is_dir():
        for name in ("fandisk", "rocker-arm", "stanford-bunny"):
            yield name, "AnisotropicRemesh", real_model(name), {"TargetEdgeLength": 0.004}
        yield "rocker-arm", "BezierRefinement", real_model("rocker-arm"), {"NumberOfCuts": 8}


def memory():
    print(f"{'triangles':>10}{'bytes each, without':>21}{'with':>7}")
    with tempfile.TemporaryDirectory() as folder:
        job.prepare(folder, 1e4)
        for wanted in 250_000, 1_000_000, 4_000_000:
            off, on = (job.launch(folder, wanted, prevents_crossings=prevents)
                       for prevents in (False, True))
            print(f"{on['out']:10,}{off['bytes'] / off['out']:21.0f}"
                  f"{on['bytes'] / on['out']:7.0f}", flush=True)


def main():
    memory()
    print(f"{'':34}{'triangles':>10}{'without':>9}{'with':>7}{'added':>7}")
    for name, kind, mesh, properties in cases():
        algorithms = [make(kind, mesh, PreventSelfIntersections=prevents, **properties)
                      for prevents in (False, True)]
        # In turns, so that a change of the machine's load falls on both.
        rounds = [[seconds(algorithm, repeats=1) for algorithm in algorithms] for _ in range(4)]
        off, on = map(min, zip(*rounds))
        count = algorithms[1].GetOutputDataObject(0).GetNumberOfPolys()
        print(f"{name:16}{kind:18}{count:10,}{off:9.2f}{on:7.2f}{on / off - 1:7.0%}", flush=True)
