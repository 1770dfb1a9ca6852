"""Threads, progress and aborting, for every filter."""
import numpy as np
import pytest
from vtkmodules.vtkIOLegacy import vtkPolyDataWriter

from support import surfaces
from support.running import abort_midway, make, run, with_metric

JOBS = [("BezierRefinement", {"NumberOfCuts": 4}), ("AnisotropicRemesh", {"Gradation": 1.3})]


def source():
    return with_metric(surfaces.torus(120, 60, 0.25), lambda p: 0.02 + 0.03 * abs(p[:, 0]))


def contents(data):
    writer = vtkPolyDataWriter()
    writer.SetInputData(data)
    writer.SetFileTypeToBinary()
    writer.WriteToOutputStringOn()
    writer.Write()
    return writer.GetOutputStdString()


@pytest.mark.parametrize("kind, settings", JOBS)
def test_output_is_the_same_on_any_threads_and_input_untouched(kind, settings):
    data = source()
    before = contents(data)
    serial, threaded = (contents(run(kind, data, NumberOfThreads=n, **settings)) for n in (1, 0))
    assert serial == threaded
    assert contents(data) == before


@pytest.mark.parametrize("kind, settings", JOBS)
def test_progress_rises_to_one(kind, settings):
    algorithm, seen = make(kind, source(), **settings), []
    algorithm.AddObserver("ProgressEvent", lambda caller, _: seen.append(caller.GetProgress()))
    algorithm.Update()
    assert len(seen) > 4 and seen[-1] == 1 and (np.diff(seen) >= 0).all()


@pytest.mark.parametrize("kind, settings", JOBS)
def test_abort_gives_an_empty_output_and_the_next_run_a_full_one(kind, settings):
    algorithm = make(kind, source(), **settings)
    observer = algorithm.AddObserver("ProgressEvent", abort_midway)
    algorithm.Update()
    assert algorithm.GetOutput().GetNumberOfCells() == 0
    algorithm.RemoveObserver(observer)
    algorithm.SetAbortExecute(False)
    algorithm.Update()
    assert algorithm.GetOutput().GetNumberOfCells() > 0
