"""What PreventSelfIntersections adds where no walls are close."""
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


def main():
    print(f"{'':34}{'triangles':>10}{'without':>9}{'with':>7}{'added':>7}")
    for name, kind, mesh, properties in cases():
        algorithms = [make(kind, mesh, PreventSelfIntersections=prevents, **properties)
                      for prevents in (False, True)]
        # In turns, so that a change of the machine's load falls on both.
        rounds = [[seconds(algorithm, repeats=1) for algorithm in algorithms] for _ in range(4)]
        off, on = map(min, zip(*rounds))
        count = algorithms[1].GetOutputDataObject(0).GetNumberOfPolys()
        print(f"{name:16}{kind:18}{count:10,}{off:9.2f}{on:7.2f}{on / off - 1:7.0%}", flush=True)
