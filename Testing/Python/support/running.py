"""Runs the VTK classes, and collects what they say."""
from typing import NamedTuple

import surfadapt
from vtkmodules.util.misc import calldata_type
from vtkmodules.util.vtkConstants import VTK_STRING

from .measures import six_components, tensors_at
from .meshes import mesh_of, polydata


class Outcome(NamedTuple):
    output: object
    errors: list
    warnings: list


def make(kind, data=None, **properties):
    """An algorithm with its input, which may be a Mesh, and Set<Name>(value) for each property."""
    algorithm = getattr(surfadapt, f"vtk{kind}", None) or getattr(surfadapt, f"vtk{kind}Filter")
    algorithm = algorithm()
    if data is not None:
        algorithm.SetInputData(polydata(data) if isinstance(data, tuple) else data)
    for name, value in properties.items():
        getattr(algorithm, f"Set{name}")(value)
    return algorithm


def listen(subject, event):
    messages = []

    @calldata_type(VTK_STRING)
    def record(caller, name, text):
        messages.append(text)
    subject.AddObserver(event, record)
    return messages


def abort_midway(caller, event):
    """An observer of progress. VTK 9.1 has only the second way to abort."""
    if 0.1 < caller.GetProgress() < 1:
        getattr(caller, "SetAbortExecuteAndUpdateTime", caller.AbortExecuteOn)()


def attempt(kind, data=None, **properties):
    algorithm = make(kind, data, **properties)
    errors, warnings = listen(algorithm, "ErrorEvent"), listen(algorithm, "WarningEvent")
    listen(algorithm.GetExecutive(), "ErrorEvent")
    algorithm.Update()
    return Outcome(algorithm.GetOutputDataObject(0), errors, warnings)


def run(kind, data=None, **properties):
    outcome = attempt(kind, data, **properties)
    assert not outcome.errors
    return outcome.output


def refusal(kind, data=None, **properties):
    """The one error of a run that has to fail."""
    outcome = attempt(kind, data, **properties)
    assert len(outcome.errors) == 1
    assert outcome.output.GetNumberOfPoints() == outcome.output.GetNumberOfCells() == 0
    return outcome.errors[0]


def refine(data, cuts, **properties):
    return mesh_of(run("BezierRefinement", data, NumberOfCuts=cuts, **properties))


def remesh(data, size, **properties):
    return mesh_of(run("AnisotropicRemesh", data, TargetEdgeLength=size, **properties))


def with_metric(mesh, metric, **arrays):
    return polydata(mesh, {"Metric": six_components(tensors_at(metric, mesh.points))}, **arrays)


def adapt(mesh, metric, passes=1, **properties):
    """Remeshes repeatedly, with the metric evaluated afresh on each result."""
    for _ in range(passes):
        mesh = mesh_of(run("AnisotropicRemesh", with_metric(mesh, metric), **properties))
    return mesh
