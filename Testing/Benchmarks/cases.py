"""The remeshing jobs: a surface, a metric that is evaluated afresh for each pass, and the passes.

The linear and polar metrics are those of the Unstructured Grid Adaptation Working Group.
"""
from typing import Callable, NamedTuple, Optional

import numpy as np

from support import surfaces
from support.meshes import DATA, real_model


class Case(NamedTuple):
    mesh: Callable
    metric: object
    passes: int = 1
    distance: Optional[Callable] = None

    @property
    def is_uniform(self):
        return not callable(self.metric)


def along(directions, sizes):
    scaled = directions / np.reshape(sizes, (-1, 1))
    return scaled[:, :, None] * scaled[:, None, :]


def layer(normal, offset, thin, wide, growth):
    normal = np.array([normal]) / np.linalg.norm(normal)

    def metric(p):
        across = (thin + growth * abs(p @ normal[0] - offset)).clip(max=wide)
        return (np.eye(3) - along(normal, 1)) / wide**2 + along(normal, across)
    return metric


def polar(around_on_circle, scale):
    def metric(p):
        angles, off = np.arctan2(p[:, 1], p[:, 0]), abs(np.hypot(p[:, 0], p[:, 1]) - 0.5)
        outward = np.c_[np.cos(angles), np.sin(angles), 0 * off]
        around = np.interp(off, [0, 0.1], [around_on_circle, 0.1])
        return (along(outward, 0.001 + 0.198 * off) + along(np.cross([0, 0, 1], outward), around)
                + np.diag([0, 0, 100])) / scale**2
    return metric


CASES = {
    "sphere-refine": Case(lambda: surfaces.icosphere(3), 0.01, 1, surfaces.off_sphere),
    "sphere-coarsen": Case(lambda: surfaces.icosphere(7), 0.05, 1, surfaces.off_sphere),
    "torus-layer": Case(lambda: surfaces.torus(48, 24, 0.25),
                        layer([1, 0.3, 0.5], 0.1, 5e-4, 0.03, 0.1), 5, surfaces.off_torus),
    "cube-linear": Case(lambda: surfaces.box(4), layer([0, 0, 1], 0.5, 1e-3, 0.1, 0.198), 8),
    "cube-polar1": Case(lambda: surfaces.box(4), polar(0.1, 1), 8),
    "cube-polar2": Case(lambda: surfaces.box(4), polar(0.025, 0.25), 8),
    "square-1000": Case(lambda: surfaces.square(10), layer([1, 0.6, 0], 0.8, 1e-5, 0.01, 0.15), 10)}
if DATA.is_dir():
    CASES.update({
        "fandisk-uniform": Case(lambda: real_model("fandisk"), 0.003),
        "fandisk-layer": Case(lambda: real_model("fandisk"),
                              layer([1, 1, 1], 0, 3e-4, 0.01, 0.1), 4),
        "rocker-layer": Case(lambda: real_model("rocker-arm"),
                             layer([0.2, 0.3, 1], 0.05, 3e-4, 0.008, 0.1), 4),
        "bunny-uniform": Case(lambda: real_model("stanford-bunny"), 0.005)})
