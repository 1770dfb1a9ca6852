"""Run by test_file_proxies.py in pvbatch on two ranks, among the files that it prepares."""
from paraview import simple

from support.proxies import with_process_ids

simple.SaveData("copy.mesh", simple.OpenDataFile("case.mesh"))
sphere = with_process_ids(simple.Sphere())
simple.SaveData("sphere.meshb", sphere)
simple.SaveData("sphere.am_fmt", sphere)
pieces = simple.RedistributeDataSet(Input=simple.OpenDataFile("whole.mesh"))
simple.SaveData("merged.mesh", simple.ExtractSurface(Input=pieces))
for name in ["slit.mesh", "slit.am_fmt"]:
    simple.SaveData(name, simple.OpenDataFile("slit.pvtp"))
