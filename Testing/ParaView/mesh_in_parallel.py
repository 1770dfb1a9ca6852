"""Run by pvbatch --symmetric: each rank saves its pieces, and the errors that it was given."""
import pickle
from pathlib import Path

from paraview import servermanager, simple

from support.meshes import mesh_of
from support.running import listen

RANK = servermanager.vtkProcessModule.GetProcessModule().GetPartitionId()


def outcome(proxy, speaker=None):
    errors = listen((speaker or proxy).GetClientSideObject(), "ErrorEvent")
    proxy.UpdatePipeline()
    output = proxy.GetClientSideObject().GetOutput()
    # VTK starts each message with the object's address.
    return (None if errors and not output.GetNumberOfPoints() else mesh_of(output),
            [text.split("): ", 1)[1] for text in errors])


def loop(*points):
    return simple.PolyLineSource(Points=[x for uv in points for x in (*uv, 0)], Closed=1)


patches, broken = (simple.BezierPatchReader(FileName=name) for name in ("good.bpt", "bad.bpt"))
corners = [(0.3, 0.3), (0.7, 0.3), (0.5, 0.7)]
results = {
    "whole": outcome(simple.ParametricMesher(Input=patches)),
    "spread": outcome(simple.ParametricMesher(Input=simple.RedistributeDataSet(Input=patches))),
    "holes": outcome(simple.ParametricMesher(Input=patches, Boundary=loop(*corners), CutHoles=1)),
    "formulas": outcome(simple.ParametricSurface()),
    "open": outcome(simple.ParametricMesher(Input=patches, Boundary=simple.Line(Point1=[0] * 3))),
    "no Bezier": outcome(simple.ParametricMesher(
        Input=simple.AppendDatasets(Input=simple.Line()))),
    "one too many": outcome(simple.ParametricMesher(
        Input=patches, MaximumNumberOfTriangles=int(Path("count").read_text()) - 1)),
    "bad file": outcome(simple.ParametricMesher(Input=broken), broken),
}
Path(f"rank{RANK}").write_bytes(pickle.dumps(results))
