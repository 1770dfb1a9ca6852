"""Does the same things with the proxies of whichever plugin is loaded, and tells what came of them.

As a script: session.py PORTABLE FOLDER NATIVE loads the portable plugin first and the native one
last, and pickles the findings in FOLDER.
"""
import inspect
import pickle
import sys
from pathlib import Path

from paraview import servermanager, simple
from vtkmodules.vtkCommonCore import vtkOutputWindow, vtkStringOutputWindow

from cases import CASES, ball, blocks, torus
from support.files import MESH, put, solution
from support.fingerprints import fingerprint

FILTERS = sorted({name for name, _, _ in CASES.values()})
PROXIES = [*(("filters", name) for name in FILTERS), ("sources", "MeditReader"),
           ("writers", "MeditWriter")]


def load_python_plugin(path):
    # ParaView 5.11 needs this from Python 3.11 on.
    inspect.getargspec = inspect.getfullargspec
    simple.LoadPlugin(str(path), ns=vars(simple))


def source_of(data):
    source = simple.TrivialProducer()
    source.GetClientSideObject().SetOutput(data)
    source.UpdatePipeline()
    return source


def output_of(proxy, time=None):
    proxy.UpdatePipeline(time)
    return fingerprint(proxy.GetClientSideObject().GetOutputDataObject(0))


def run_case(name):
    kind, make_input, properties = CASES[name]
    given = {key: source_of(value()) if callable(value) else value
             for key, value in properties.items()}
    return output_of(getattr(simple, kind)(Input=source_of(make_input()), **given))


def panel_of(group, name):
    proxy = servermanager._getPyProxy(servermanager.ProxyManager().NewProxy(group, name))
    plain = proxy.SMProxy
    groups = map(plain.GetPropertyGroup, range(plain.GetNumberOfPropertyGroups()))
    properties = {}
    for key in proxy.ListProperties():
        item = proxy.GetProperty(key).SMProperty
        text = item.GetDocumentation() and item.GetDocumentation().GetDescription()
        properties[key] = (item.GetXMLLabel(), item.GetPanelVisibility(), text,
                           str(proxy.GetPropertyValue(key)))
    return (plain.GetXMLLabel(), plain.GetDocumentation().GetDescription(), properties,
            [(item.GetXMLLabel(), item.GetNumberOfProperties()) for item in groups])


def changes():
    """Of one proxy, whose properties are set and then set back."""
    remeshed = simple.AnisotropicRemesh(Input=source_of(torus()))
    outputs = [remeshed.MetricArray[1], output_of(remeshed)]
    for name, values in {"ConservedArrays": [["mass"], []], "TargetEdgeLength": [0.5, -1],
                         "Geometry": [source_of(torus()), None],
                         "MetricArray": [["POINTS", "h"], ["POINTS", "None"]]}.items():
        for value in values:
            setattr(remeshed, name, value)
            outputs.append(output_of(remeshed))
    return outputs


def aborted():
    """The output of a long job that is stopped at its first progress."""
    def stop(caller, event):
        if 0 < caller.GetProgress() < 1:
            getattr(caller, "SetAbortExecuteAndUpdateTime", caller.AbortExecuteOn)()
    remeshed = simple.AnisotropicRemesh(Input=source_of(torus()), TargetEdgeLength=0.003)
    remeshed.UpdateVTKObjects()
    algorithm = remeshed.GetClientSideObject()
    algorithm.AddObserver("ProgressEvent", stop)
    algorithm.Update()
    return algorithm.GetOutputDataObject(0).GetNumberOfCells()


def metric_defaults():
    """After an input that has not run, and after one that has."""
    metric = simple.CurvatureMetric(Input=source_of(ball()), Tolerance=0.1)
    found = []
    for _ in range(2):
        remeshed = simple.AnisotropicRemesh(Input=metric)
        found.append((remeshed.MetricArray[1], output_of(remeshed)))
        simple.Delete(remeshed)
    return found


def files(folder):
    folder.mkdir()
    put(folder / "case.mesh", MESH)
    steps = [put(folder / f"case.{i}.sol", solution([1], [[i + 1]] * 5)) for i in range(3)]
    series = simple.OpenDataFile([str(step) for step in steps])
    simple.SaveData(str(folder / "step.meshb"), series, WriteTimeSteps=1)
    simple.SaveData(str(folder / "tore é.mesh"), source_of(torus()), CellReferenceArrayName="side")
    simple.SaveData(str(folder / "some.mesh"), source_of(torus()), ChooseArraysToWrite=1,
                    PointDataArrays=["T"], SeparateFields=0)
    simple.SaveData(str(folder / "flat.mesh"), simple.Plane(), Dimension="2D", Triangulate=1,
                    WriteSolution=0, MergePoints=1)
    simple.SaveData(str(folder / "part.mesh"), simple.BezierRefinement(Input=source_of(blocks())))
    reader = simple.OpenDataFile(str(folder / "tore é.mesh"))
    outputs = [list(series.TimestepValues), output_of(series, 1), output_of(reader)]
    reader.ReadSolution = 0
    outputs.append(output_of(reader))
    return outputs, {path.name: path.read_bytes() for path in folder.iterdir()}


def messages():
    window, old = vtkStringOutputWindow(), vtkOutputWindow.GetInstance()
    vtkOutputWindow.SetInstance(window)
    outputs = [output_of(simple.AnisotropicRemesh(Input=source_of(ball()),
                                                  MetricArray=["POINTS", "Metirc"])),
               output_of(simple.BezierRefinement(Input=simple.Line()))]
    vtkOutputWindow.SetInstance(old)
    return outputs, window.GetOutput()


def save_state(path):
    simple.ResetSession()
    put(path.with_suffix(".mesh"), MESH)
    proxy = simple.OpenDataFile(str(path.with_suffix(".mesh")))
    proxy = simple.BezierRefinement(Input=proxy, NumberOfCuts=3)
    proxy = simple.CurvatureMetric(Input=proxy, MaximumEdgeLength=0.2)
    proxy = simple.AnisotropicRemesh(Input=proxy, SurfaceModel="Facets", PeriodicAxis=[0, 0, 1])
    output = output_of(simple.MetricQuality(Input=proxy, registrationName="last"))
    simple.SaveState(str(path))
    return output


def load_state(path):
    simple.ResetSession()
    simple.LoadState(str(path))
    return output_of(simple.FindSource("last"))


def class_in_use():
    return simple.BezierRefinement(Input=simple.Sphere()).GetClientSideObject().GetClassName()


def findings(folder):
    return {"class": class_in_use(),
            "outputs": {name: run_case(name) for name in CASES},
            "panels": {name: panel_of(group, name) for group, name in PROXIES},
            "changes": changes(), "aborted": aborted(), "metric defaults": metric_defaults(),
            "files": files(folder / "files"), "messages": messages(),
            "state": save_state(folder / "state.pvsm")}


if __name__ == "__main__":
    load_python_plugin(sys.argv[1])
    here = Path(sys.argv[2])
    found = findings(here) | {"native state": load_state(here / "native.pvsm")}
    simple.LoadPlugin(sys.argv[3], ns=vars(simple))
    found["class with both"] = class_in_use()
    (here / "findings").write_bytes(pickle.dumps(found))
