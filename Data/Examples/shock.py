"""Adapts a mesh to a shock that crosses a curved surface, and shows the metric as ellipsoids."""
import argparse
from pathlib import Path
from typing import Any

from paraview import simple

from pictures import save_panels


def solve(mesh: Any) -> Any:
    """Stands in for a solver: the solution is computed afresh on each mesh."""
    return simple.Calculator(
        Input=mesh, ResultArrayName="Density",
        Function="tanh(25*(coordsX + 0.4*coordsY - 0.25*sin(3*coordsZ) - 0.2))")


def metric_for(mesh: Any) -> Any:
    shape = simple.CurvatureMetric(Input=solve(mesh), ResultArrayName="Shape", Tolerance=0.02)
    return simple.HessianMetric(Input=shape, FieldArray=["POINTS", "Density"],
                                IntersectArray=["POINTS", "Shape"], TargetNumberOfTriangles=4000)


def ellipsoids(mesh: Any) -> Any:
    """Each is as wide, in every direction, as the edges that the array Metric asks for."""
    sizes = simple.ProgrammableFilter(Input=mesh, CopyArrays=1, Script="""
import numpy
tensors = numpy.asarray(inputs[0].PointData["Metric"])[:, [0, 3, 5, 3, 1, 4, 5, 4, 2]]
values, axes = numpy.linalg.eigh(tensors.reshape(-1, 3, 3))
output.PointData.append((axes / numpy.sqrt(values)[:, None] @ axes.swapaxes(1, 2)).reshape(-1, 9),
                        "Sizes")""")
    sizes.UpdatePipeline()
    glyphs = simple.TensorGlyph(Input=sizes, GlyphType="Sphere", Tensors=["POINTS", "Sizes"],
                                ScaleFactor=1, ColorGlyphs=0)
    glyphs.GlyphType.Radius = 0.5
    glyphs.GlyphType.ThetaResolution = glyphs.GlyphType.PhiResolution = 14
    return glyphs


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--folder", type=Path, default=Path("."), help="where the pictures go")
    folder = parser.parse_args().folder
    first = mesh = simple.Sphere(Radius=1, ThetaResolution=32, PhiResolution=20)
    for _ in range(5):
        mesh = simple.AnisotropicRemesh(Input=metric_for(mesh), Geometry=first)
    save_panels(folder / "shock.png", {"First mesh": solve(first), "Adapted": solve(mesh)},
                colour_by="Density", zoom=1.5)
    ring = simple.Superquadric(ThetaResolution=32, PhiResolution=16, Thickness=0.2)
    mesh = simple.AnisotropicRemesh(Input=simple.CurvatureMetric(Input=ring, Tolerance=0.02))
    save_panels(folder / "ellipsoids.png", {"Metric": ellipsoids(mesh), "Remeshed": mesh},
                without_edges=["Metric"], size=(800, 560), zoom=1.4)


if __name__ == "__main__":
    main()
