"""Gives PyVista's meshes the functions as methods: mesh.surfadapt.remesh(...).

PyVista 0.48 and later imports this by itself, and so does `import surfadapt` after PyVista's.
"""
from __future__ import annotations

import functools
from typing import Any, Callable

import pyvista

from . import _filters


def as_method(function: Callable[..., Any]) -> Callable[..., Any]:
    @functools.wraps(function)
    def method(self: Accessor, **options: Any) -> Any:
        return function(self._mesh, **options)
    return method


class Accessor:
    """SurfAdapt's functions, on this mesh."""

    def __init__(self, mesh: Any) -> None:
        self._mesh = mesh

    remesh = as_method(_filters.remesh)
    refine = as_method(_filters.refine)
    curvature_metric = as_method(_filters.curvature_metric)
    hessian_metric = as_method(_filters.hessian_metric)
    proximity_metric = as_method(_filters.proximity_metric)
    quality = as_method(_filters.quality)
    features = as_method(_filters.features)


for target in (pyvista.DataSet, pyvista.MultiBlock):
    if hasattr(pyvista, "register_dataset_accessor"):
        pyvista.register_dataset_accessor("surfadapt", target)(Accessor)
    else:
        target.surfadapt = property(Accessor)
