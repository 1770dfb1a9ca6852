"""BezierRefinement at n = 8 beside three levels of VTK's butterfly subdivision."""
from vtkmodules.vtkFiltersModeling import vtkButterflySubdivisionFilter

from support import surfaces
from support.meshes import DATA, mesh_of, polydata, real_model
from support.running import make
from timing import seconds


def main():
    cases = [("sphere of 200 points", surfaces.sphere(200, 0.28), surfaces.off_sphere),
             ("torus of 48 x 24", surfaces.torus(48, 24, 0.25), surfaces.off_torus)]
    if DATA.is_dir():
        cases.append(("rocker-arm", real_model("rocker-arm"), None))
    print(f"{'':22}{'':11}{'seconds':>9}{'distance':>10}")
    for name, mesh, distance in cases:
        butterfly = vtkButterflySubdivisionFilter()
        butterfly.SetInputData(polydata(mesh))
        butterfly.SetNumberOfSubdivisions(3)
        default, free_form = (make("BezierRefinement", mesh, NumberOfCuts=8, RecognizeFaces=on)
                              for on in (True, False))
        for label, algorithm in (("SurfAdapt", default), ("no faces", free_form),
                                 ("butterfly", butterfly)):
            row = f"{name:22}{label:11}{seconds(algorithm):9.3f}"
            if distance:
                row += f"{distance(mesh_of(algorithm.GetOutput()).points).max():10.1e}"
            print(row)
