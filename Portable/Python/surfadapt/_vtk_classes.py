"""Finds the wrapped C++ classes, which only a build for the installed VTK has."""
from importlib import import_module
from importlib.util import find_spec


class VtkClasses:
    """The classes by their names; or none, and why."""

    def __init__(self, package: str) -> None:
        self.by_name: dict[str, object] = {}
        self.fault = ("this SurfAdapt was built without VTK. Call a function such as "
                      "surfadapt.remesh, which takes a vtkPolyData, or install the native build.")
        if not find_spec(f"{package}.vtkSurfAdaptFilters"):
            return
        try:
            # The base classes have to be loaded before the classes that derive from them.
            import_module("vtkmodules.vtkCommonExecutionModel")
            import_module("vtkmodules.vtkIOCore")
            module = import_module(f"{package}.vtkSurfAdaptFilters")
        except ImportError as fault:
            self.fault = f"{fault}. Use the Python and the VTK that SurfAdapt was built for."
        else:
            self.by_name = {name: item for name, item in vars(module).items() if name[0] != "_"}
