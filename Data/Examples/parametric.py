"""Meshes a cone, two folds and a torus with holes, and saves pictures. Run it with pvpython."""
import argparse
import math
import sys
from pathlib import Path
from typing import Any

from paraview import simple

from pictures import count_cells, save_panels

FOLDS = {"single-fold": "0.6*exp(-30*u^2)", "double-fold": "0.5*exp(-30*u^2) + 0.5*exp(-30*v^2)"}


def cone() -> dict[str, Any]:
    """Half a cone, which has no seam, so that its mesh can also be drawn over u and v."""
    mesh = simple.ParametricSurface(
        XFunction="v*cos(pi*u)", YFunction="-v*sin(pi*u)", ZFunction="1.5*(1 - v)",
        VRange=[0.15, 1], TargetEdgeLength=0.09, MaximumNormalAngle=0)
    flat = simple.Calculator(Input=mesh, CoordinateResults=1, Function="UV_X*iHat + UV_Y*kHat")
    whole = simple.ParametricSurface(
        XFunction="v*cos(2*pi*u)", YFunction="v*sin(2*pi*u)", ZFunction="1.5*(1 - v)",
        TargetEdgeLength=0.12)
    return {"Cone": whole, "Half, cut off": mesh, "Over u and v": flat}


def fold(height: str) -> dict[str, Any]:
    return {title: simple.ParametricSurface(
        XFunction="u", YFunction="v", ZFunction=height, URange=[-1, 1], VRange=[-1, 1],
        TargetEdgeLength=0.15, MaximumNormalAngle=angle)
        for title, angle in (("By size", 0), ("By curvature", 20))}


def ellipse(u: float, v: float, width: float, height: float, count: int) -> Any:
    angles = [2 * math.pi * i / count for i in range(count)]
    return simple.PolyLineSource(Closed=1, Points=[
        x for a in angles for x in (u + width * math.cos(a), v + height * math.sin(a), 0)])


def holes() -> dict[str, Any]:
    loops = simple.AppendGeometry(Input=[ellipse(0.78, 0.12, 0.05, 0.1, 40),
                                         ellipse(0.92, 0.1, 0.008, 0.025, 24)])
    return {"Torus with holes": simple.ParametricSurface(Boundary=loops, CutHoles=1)}


def patches(path: Path) -> dict[str, Any]:
    reader = simple.BezierPatchReader(FileName=str(path))
    if count_cells(reader) == 0:
        sys.exit(f"There are no patches in {path}.")
    return {title: simple.ParametricMesher(Input=reader, MaximumNormalAngle=angle)
            for title, angle in (("By size", 0), ("By curvature", 30))}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", nargs="?", type=Path, help="a .bpt file to mesh instead")
    parser.add_argument("--folder", type=Path, default=Path("."), help="where the pictures go")
    options = parser.parse_args()
    pictures = ({options.file.stem: patches(options.file)} if options.file else
                {"cone": cone(), "holes": holes(), **{name: fold(z) for name, z in FOLDS.items()}})
    options.folder.mkdir(parents=True, exist_ok=True)
    for name, panels in pictures.items():
        path = options.folder / f"parametric-{name}.png"
        save_panels(path, panels, eye=(0.3, -1, 0.6), up=(0, 0, 1), size=(520, 440))
        print(path)


if __name__ == "__main__":
    main()
