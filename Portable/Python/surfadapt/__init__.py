"""Refinement and anisotropic remeshing of surfaces.

The functions take a Mesh of NumPy arrays, VTK data or a PyVista mesh, and return the same kind:

    result = surfadapt.remesh(surfadapt.Mesh(points, triangles), target_edge_length=0.05)

Where SurfAdapt was built for the installed VTK, the package has the vtk* classes too.
"""
import importlib.util
import sys
from typing import TYPE_CHECKING, Any

from ._errors import InputError as InputError, SurfAdaptWarning as SurfAdaptWarning
from ._vtk_classes import VtkClasses

__all__ = ["InputError", "SurfAdaptWarning"]

# The VTK classes work without NumPy.
_FUNCTIONS = ["Mesh", "remesh", "refine", "curvature_metric", "hessian_metric", "proximity_metric",
              "quality", "features", "read_medit", "write_medit"]
if TYPE_CHECKING or importlib.util.find_spec("numpy"):
    from ._files import read_medit as read_medit, write_medit as write_medit  # noqa: F401
    from ._filters import (  # noqa: F401
        curvature_metric as curvature_metric, features as features,
        hessian_metric as hessian_metric, proximity_metric as proximity_metric,
        quality as quality, refine as refine, remesh as remesh)
    from ._mesh import Mesh as Mesh  # noqa: F401
    __all__ += _FUNCTIONS

    # The plugin's copy of the package has another name.
    if "pyvista" in sys.modules and __name__ == "surfadapt":
        from . import pyvista_accessor  # noqa: F401

_classes = VtkClasses(__name__)
globals().update(_classes.by_name)
__all__ += list(_classes.by_name)


def __getattr__(name: str) -> Any:
    if name == "__version__":
        from ._library import load
        return load().SurfAdaptVersion().decode()
    if name in _FUNCTIONS:
        raise ImportError(f"surfadapt.{name} needs NumPy. Install that.")
    if name.startswith("vtk") and not _classes.by_name:
        raise ImportError(f"There is no {name}: {_classes.fault}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
