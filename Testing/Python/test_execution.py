"""Threads, progress and aborting, for every filter."""
import numpy as np
import pytest
import surfadapt
from vtkmodules.vtkCommonCore import vtkSMPTools
from vtkmodules.vtkIOLegacy import vtkDataSetWriter

from support import surfaces
from support.cad import PARTS
from support.meshes import add_arrays, mesh_of
from support.parametric import MESHER, SURFACE, TORUS, bezier, sphere_nets
from support.running import abort_midway, make, run, with_metric

JOBS = {"BezierRefinement": {"NumberOfCuts": 4}, "AnisotropicRemesh": {"Gradation": 1.3},
        "CurvatureMetric": {}, "HessianMetric": {"FieldArrayName": "f"}, "MetricQuality": {},
        "ProximityMetric": {}, "SurfaceFeatures": {"OutputFaces": True},
        MESHER: {"TargetEdgeLength": 0.01},
        SURFACE: {**TORUS, "TargetEdgeLength": 0.03}}
# The part is there only in a build with Open CASCADE.
if (PARTS / "splines.step").exists():
    JOBS["CADReader"] = {"FileName": str(PARTS / "splines.step"), "TargetEdgeLength": 0.5}


def source(kind):
    if kind in (SURFACE, "CADReader"):
        return None
    if kind == MESHER:
        return bezier(*sphere_nets())
    data = with_metric(surfaces.torus(120, 60, 0.25), lambda p: 0.02 + 0.03 * abs(p[:, 0]))
    add_arrays(data.GetPointData(), {"f": np.tanh(5 * mesh_of(data).points[:, 0])})
    return data


@pytest.fixture
def threads():
    """Several, whatever the environment asks for. VTK starts no more than there are cores."""
    backend = vtkSMPTools.GetBackend()
    vtkSMPTools.SetBackend("STDThread")
    vtkSMPTools.Initialize(3)
    count = vtkSMPTools.GetEstimatedNumberOfThreads()
    if count == 1:
        pytest.skip("VTK cannot run two threads on one core")
    yield count
    vtkSMPTools.SetBackend(backend)


def contents(data):
    writer = vtkDataSetWriter()
    writer.SetInputData(data)
    writer.SetFileTypeToBinary()
    writer.WriteToOutputStringOn()
    writer.Write()
    return writer.GetOutputStdString()


def test_jobs_cover_every_filter():
    classes = [getattr(surfadapt, name) for name in dir(surfadapt)]
    threaded = [c for c in classes if hasattr(c, "SetNumberOfThreads")]
    covered = {type(make(kind)) for kind in {*JOBS, "CADReader"}}
    assert {c for c in threaded if not c.__subclasses__()} == covered


@pytest.mark.parametrize("kind", JOBS)
def test_output_is_the_same_on_any_threads_and_input_untouched(kind, threads):
    data = source(kind)
    before = data and contents(data)
    serial, threaded = (contents(run(kind, data, NumberOfThreads=n, **JOBS[kind]))
                        for n in (1, threads))
    assert serial == threaded
    assert data is None or contents(data) == before


@pytest.mark.parametrize("kind", JOBS)
def test_progress_rises_to_one(kind):
    algorithm, seen = make(kind, source(kind), **JOBS[kind]), []
    algorithm.AddObserver("ProgressEvent", lambda caller, _: seen.append(caller.GetProgress()))
    algorithm.Update()
    assert len(seen) > 4 and seen[-1] == 1 and (np.diff(seen) >= 0).all()


@pytest.mark.parametrize("kind", JOBS)
def test_abort_gives_an_empty_output_and_the_next_run_a_full_one(kind):
    algorithm = make(kind, source(kind), **JOBS[kind])
    observer = algorithm.AddObserver("ProgressEvent", abort_midway)
    algorithm.Update()
    assert algorithm.GetOutput().GetNumberOfCells() == 0
    algorithm.RemoveObserver(observer)
    algorithm.SetAbortExecute(False)
    algorithm.Update()
    assert algorithm.GetOutput().GetNumberOfCells() > 0
