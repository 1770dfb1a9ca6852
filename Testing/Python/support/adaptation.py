"""The adaptation loop on the examples of RR-2672, section 7.1."""
import numpy as np

from . import measures, surfaces
from .meshes import cell_values, mesh_of, polydata
from .running import run


def parabola(p):
    return 100 * p[..., 0] ** 2


def broken_parabola(p):
    return np.where(p[..., 0] < 0.3, parabola(p), 5)


def dome(p):
    return np.sqrt((0.75**2 - p[..., 0] ** 2 - p[..., 1] ** 2).clip(0))


def interpolation_errors(mesh, field, cuts=12):
    """At the centres of each triangle's cuts^2 equal parts."""
    lattice = [(i + shift, j + shift) for shift in (1 / 3, 2 / 3) for i in range(cuts)
               for j in range(cuts) if i + j + 2 * shift < cuts]
    weights = np.array([(u, v, cuts - u - v) for u, v in lattice]) / cuts
    return field(weights @ mesh.corners) - field(mesh.corners) @ weights.T


def l2_error(mesh, field):
    return np.sqrt((interpolation_errors(mesh, field) ** 2).mean(axis=1) @ measures.areas(mesh))


def adapt_to_field(mesh, field, passes, labels=None, **properties):
    features = {} if labels is None else {"SubdomainArrayName": "part"}
    for _ in range(passes):
        data = polydata(mesh, {"f": field(mesh.points)}, labels is not None and {"part": labels})
        metric = run("HessianMetric", data, FieldArrayName="f", **features, **properties)
        output = run("AnisotropicRemesh", metric, **features)
        mesh, labels = mesh_of(output), None if labels is None else cell_values(output, "part")
    return mesh


def report_table(number):
    """The adapted mesh and its L2 error, then the paper's triangles and error."""
    field, triangles, error = {1: (parabola, 256, 4.4573e-3), 2: (parabola, 8192, 4.4691e-3),
                               3: (broken_parabola, 1894, 5.9563e-2),
                               4: (dome, 3227, 4.7901e-3)}[number]
    start, labels = surfaces.plate_with_circle() if number == 4 else (surfaces.square(4), None)
    mesh = adapt_to_field(start, field, 8, labels, Anisotropic=number != 2,
                          TargetNumberOfTriangles=int(0.93 * triangles))
    return mesh, l2_error(mesh, field), triangles, error
