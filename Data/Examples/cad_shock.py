"""Adapts the mesh of a CAD part to a shock five times, on its exact faces, and saves a picture."""
import argparse
import math
from pathlib import Path
from typing import Any

from paraview import simple

from pictures import count_cells, save_panels


def with_shock(mesh: Any, bounds: tuple[float, ...]) -> Any:
    """Stands in for a solver: a thin, slanted front through the middle of the part."""
    x, y, z = ((bounds[2 * axis] + bounds[2 * axis + 1]) / 2 for axis in range(3))
    width = math.dist(bounds[::2], bounds[1::2]) / 100
    distance = f"0.35*(coordsX-({x})) + 0.35*(coordsY-({y})) + 0.87*(coordsZ-({z}))"
    return simple.Calculator(Input=mesh, ResultArrayName="u",
                             Function=f"tanh(({distance})/{width})")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", help="a STEP, IGES or BREP file")
    parser.add_argument("--picture", type=Path, default=Path("cad-shock.png"))
    options = parser.parse_args()

    mesh = part = simple.CADReader(FileName=options.file)
    part.UpdatePipeline()
    bounds = part.GetDataInformation().GetBounds()
    for step in range(1, 6):
        shape = simple.CurvatureMetric(Input=with_shock(mesh, bounds), Tolerance=0.02)
        metric = simple.HessianMetric(Input=shape, FieldArray=["POINTS", "u"],
                                      IntersectArray=["POINTS", "Metric"],
                                      TargetNumberOfTriangles=16000)
        mesh = simple.AnisotropicRemesh(Input=metric, CADFileName=options.file)
        print(f"Pass {step}: {count_cells(mesh):,} triangles", flush=True)
    save_panels(options.picture, {"CADReader": with_shock(part, bounds),
                                  "Fifth pass": with_shock(mesh, bounds)},
                colour_by="u", eye=(1, -1.3, 0.8), up=(0, 0, 1), zoom=1.4)


if __name__ == "__main__":
    main()
