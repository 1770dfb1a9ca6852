"""One remeshing of a torus in a process, or on ranks, of its own, so that peaks can be measured.

Arguments: a folder that `prepare` filled, the number of triangles wanted, the threads, and 1 or 0
for PreventSelfIntersections.
"""
import json
import re
import subprocess
import sys
import time
from pathlib import Path

import numpy as np


def prepare(folder, triangles, ranks=1):
    from support import surfaces
    around = int(np.sqrt(triangles / 0.88))
    mesh = surfaces.torus(around, around * 44 // 100, 0.25)
    for rank, own in enumerate(np.array_split(mesh.triangles, ranks)):
        used, corners = np.unique(own, return_inverse=True)
        np.save(f"{folder}/points{rank}.npy", mesh.points[used])
        np.save(f"{folder}/triangles{rank}.npy", corners.reshape(-1, 3))


def launch(folder, wanted, threads=0, ranks=1, prevents_crossings=True):
    """The counts, the wall and CPU seconds, and the most bytes that a rank's peak rose by."""
    from support.launching import ENVIRONMENT, on_ranks
    program = ["pvpython"] if ranks == 1 else on_ranks(ranks, "pvbatch", "--symmetric")
    subprocess.run([*program, __file__, folder, str(wanted), str(threads),
                    str(int(prevents_crossings))], check=True, env=ENVIRONMENT)
    reports = [json.loads(Path(folder, f"report{rank}.json").read_text()) for rank in range(ranks)]
    return {key: (max if key in ("wall", "bytes") else sum)(report[key] for report in reports)
            for key in reports[0]}


def memory(field):
    return 1024 * int(re.search(rf"{field}:\s*(\d+)", Path("/proc/self/status").read_text())[1])


def main(folder, wanted, threads, prevents_crossings):
    from support.meshes import polydata
    from support.pieces import CONTROLLER, RANK, SIZE
    from support.running import make
    data = polydata([np.load(f"{folder}/{name}{RANK}.npy") for name in ("points", "triangles")])
    size = np.sqrt(4 * np.pi**2 * 0.4 / (int(wanted) * np.sqrt(3) / 4))
    algorithm = make("AnisotropicRemesh", data, TargetEdgeLength=size, NumberOfThreads=int(threads),
                     PreventSelfIntersections=int(prevents_crossings))
    CONTROLLER.Barrier()
    before, wall, cpu = memory("VmRSS"), time.perf_counter(), time.process_time()
    algorithm.UpdatePiece(RANK, SIZE, 0)
    Path(folder, f"report{RANK}.json").write_text(json.dumps({
        "wall": time.perf_counter() - wall, "cpu": time.process_time() - cpu,
        "bytes": memory("VmHWM") - before, "in": data.GetNumberOfCells(),
        "out": algorithm.GetOutput().GetNumberOfCells()}))


if __name__ == "__main__":
    main(*sys.argv[1:])
