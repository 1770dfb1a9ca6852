"""What all the functions do: keywords and meshes go in, and results and messages come out."""
from __future__ import annotations

import difflib
import inspect
import re
import sys
import warnings
from typing import Any, Callable, Mapping, Optional, TypeVar

from ._errors import InputError, SurfAdaptWarning
from ._job import Job
from ._library import Port
from ._mesh import Mesh
from ._mesh_conversion import add_mesh, mesh_of_result

Function = TypeVar("Function", bound=Callable[..., Any])


def property_name(keyword: str) -> str:
    return keyword.title().replace("Cad_", "CAD").replace("_", "")


def warn(message: str) -> None:
    """At the line of the user's that called the package."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, SurfAdaptWarning, level)


def same_kind(output: Any, given: Any) -> Any:
    """PyVista's mesh for VTK's, if the given one is PyVista's."""
    pyvista: Any = sys.modules.get("pyvista")
    if pyvista is None or not isinstance(given, pyvista.DataObject):
        return output
    wrapped = pyvista.wrap(output)
    if isinstance(given, pyvista.DataSet):
        # Such as which of its arrays of bytes are booleans.
        wrapped.copy_meta_from(given, deep=True)
    return wrapped


class Call:
    """One call of a function, whose keywords are those of a class of _options."""

    def __init__(self, operation: str, keywords: type, options: Mapping[str, Any]) -> None:
        self.keywords = list(keywords.__annotations__)
        for unknown in options.keys() - self.keywords:
            close = difflib.get_close_matches(unknown, self.keywords, 1)
            raise TypeError(f"There is no keyword {unknown!r}. " + (
                f"Did you mean {close[0]!r}?" if close else f"Use {', '.join(self.keywords)}."))
        self.job = Job(operation)
        self.options = dict(options)
        self.warnings: list[str] = []

    def add(self, mesh: Any, port: Port = Port.INPUT) -> Callable[[], Any]:
        """Returns what makes a result of the same kind."""
        if isinstance(mesh, Mesh):
            checked = mesh.checked()
            add_mesh(self.job, port, checked)
            return lambda: mesh_of_result(self.job, checked)
        if not (hasattr(mesh, "IsA") and mesh.IsA("vtkDataObject")):
            raise TypeError(f"The {port.name.lower()} is a {type(mesh).__name__}. Give a "
                            "surfadapt.Mesh(points, triangles), VTK data or a PyVista mesh.")
        from ._vtk_blocks import new_output
        from ._vtk_conversion import VtkInput
        added = VtkInput(self.job, port, mesh)
        self.warnings += added.warnings if port == Port.INPUT else []

        def make_result() -> Any:
            output = new_output(mesh)
            added.write_result(output)
            return same_kind(output, mesh)
        return make_result

    def run(self) -> None:
        progress: Optional[Callable[[float], object]] = self.options.pop("progress", None)
        if (geometry := self.options.pop("geometry", None)) is not None:
            self.add(geometry, Port.GEOMETRY)
        try:
            for keyword, value in self.options.items():
                self.job.set_option(property_name(keyword), value)
            self.job.run(progress)
        except InputError as fault:
            raise InputError(self.with_keywords(str(fault))) from None
        for message in self.warnings + self.job.warnings():
            warn(self.with_keywords(message))

    def with_keywords(self, message: str) -> str:
        """In place of the properties' names. What is in quotes is the user's own text."""
        keyword_of = {property_name(keyword): keyword for keyword in self.keywords}
        return re.sub(r'"[^"]*"|\w+', lambda word: keyword_of.get(word[0], word[0]), message)


def run_filter(operation: str, keywords: type, mesh: Any, options: Mapping[str, Any]) -> Any:
    call = Call(operation, keywords, options)
    make_result = call.add(mesh)
    call.run()
    return make_result()


def lists_keywords(keywords: type) -> Callable[[Function], Function]:
    """Shows them in help() and to completion, in place of **options."""
    def decorate(function: Function) -> Function:
        signature = inspect.signature(function)
        named = [inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=...)
                 for name in keywords.__annotations__]
        setattr(function, "__signature__",
                signature.replace(parameters=[*list(signature.parameters.values())[:-1], *named]))
        return function
    return decorate
