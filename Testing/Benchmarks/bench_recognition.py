"""The time that RecognizeFaces adds, beside a remeshing to the same number of triangles."""
import numpy as np

from support import parts, surfaces
from support.meshes import DATA, Mesh, merged, real_model
from support.running import make
from timing import seconds


def plates(count):
    plate = parts.drilled_plate([(15, 12, 4), (45, 12, 6), (30, 28, 8)], sides=160)
    return merged(*(surfaces.moved(plate, [70 * (k % 8), 50 * (k // 8 % 8), 20 * (k // 64)])
                    for k in range(count)))


def wavy_ring(count):
    torus = surfaces.torus(2 * count, count, 0.25)
    points = torus.points * [1.3, 1, 0.8]
    points[:, 2] += 0.1 * np.sin(3 * points[:, 0])
    return Mesh(points, torus.triangles)


def cases():
    for count in (158, 500):
        yield "one torus", surfaces.torus(2 * count, count, 0.25)
        yield "free-form ring", wavy_ring(count)
    for count in (51, 512):
        yield "drilled plates", plates(count)
    if DATA.is_dir():
        for name in ("fandisk", "stanford-bunny"):
            yield name, real_model(name)


def main():
    print(f"{'':16}{'triangles':>10}{'seconds':>9}{'µs each':>9}{'remeshing':>11}{'ratio':>7}")
    for name, mesh in cases():
        on, off = (seconds(make("SurfaceFeatures", mesh, RecognizeFaces=recognizes))
                   for recognizes in (True, False))
        remeshing = seconds(make("AnisotropicRemesh", mesh), repeats=1)
        count, added = len(mesh.triangles), on - off
        print(f"{name:16}{count:10,}{added:9.3f}{1e6 * added / count:9.2f}{remeshing:11.2f}"
              f"{added / remeshing:7.2f}", flush=True)
