"""SurfAdapt's VTK classes, for use without ParaView's proxies."""
# The base classes have to be loaded before the classes that derive from them.
import vtkmodules.vtkCommonExecutionModel  # noqa: F401
import vtkmodules.vtkIOCore  # noqa: F401

from .vtkSurfAdaptFilters import *  # noqa: F401,F403
