"""Arguments: a file for the results; for a client also the port and the plugin."""
import pickle
import sys
from pathlib import Path

from paraview import servermanager, simple

from support.meshes import cell_values, mesh_of
from support.proxies import with_process_ids

if len(sys.argv) > 2:
    simple.Connect("127.0.0.1", int(sys.argv[2]))
    simple.LoadPlugin(sys.argv[3], remote=True, ns=vars(simple))
    simple.LoadPlugin(sys.argv[3], remote=False, ns=vars(simple))

# The sphere comes in compact pieces, and the superquadric in strewn strips.
sphere = simple.Sphere(Radius=1, ThetaResolution=48, PhiResolution=32)
field = simple.Calculator(Input=sphere, ResultArrayName="f", Function="tanh(5*(coordsX + coordsZ))")
metric = simple.HessianMetric(Input=field, FieldArray=["POINTS", "f"], TargetNumberOfTriangles=8000)
torus = simple.Superquadric(ThetaResolution=64, PhiResolution=32)
proxies = {"refined": simple.BezierRefinement(Input=sphere),
           "adapted": simple.AnisotropicRemesh(Input=metric),
           "spread": simple.AnisotropicRemesh(Input=torus, TargetEdgeLength=0.015)}
results = {}
for name, proxy in proxies.items():
    quality = simple.MetricQuality(Input=proxy)
    quality.UpdatePipeline()
    ranked = simple.PointDatatoCellData(Input=with_process_ids(quality))
    data = servermanager.Fetch(ranked)
    assert not data.GetCellGhostArray()
    summary = [quality.FieldData[key].GetRange()[0] for key in ("UnitEdgeShare", "MeanQuality")]
    results[name] = mesh_of(data), cell_values(data, "ProcessId"), *summary
Path(sys.argv[1]).write_bytes(pickle.dumps(results))
