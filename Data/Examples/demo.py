"""Refines a machined part and adapts it to a shock, or remeshes a file. Run it with pvpython.

It saves the meshes and a picture, and prints the report of a check.
"""
import argparse
import sys
from pathlib import Path
from typing import Any

from paraview import simple

from machined_part import VIEW, machined_part, write_part
from pictures import count_cells, save_panels, source_of

# Enough to show the shape of a CAD export, and few enough to see the edges.
FEWEST_TRIANGLES, MOST_TRIANGLES = 8000, 30000
# With so many sides, the facets are within 0.006 mm of the exact part.
EXACT_SIDES = 160
REPORT = {"NumberOfTriangles": "Triangles",
          "SmallestAngle": "Smallest angle, in degrees",
          "NumberOfSelfIntersections": "Pairs of triangles that intersect",
          "NumberOfBoundaryEdges": "Open edges",
          "NumberOfNonManifoldEdges": "Non-manifold edges"}


def print_report(meshes: dict[str, Any], reference: Any, distance_title: str) -> None:
    """What `surfadapt check` measures, with a column for each mesh."""
    checks = [simple.MetricQuality(Input=mesh, Geometry=reference, FeatureAngle=0,
                                   MetricArray=["POINTS", "None"]) for mesh in meshes.values()]
    for check in checks:
        check.UpdatePipeline()
    print(" " * 36 + "".join(f"{title:>12}" for title in meshes))
    for name, title in {**REPORT, "HausdorffDistance": distance_title}.items():
        style = ",.0f" if name.startswith("NumberOf") else ".3g"
        values = [check.FieldData[name].GetRange()[1] for check in checks]
        if name == "HausdorffDistance":
            # A surface's distance from itself is only rounding.
            values = [0 if mesh is reference else value
                      for mesh, value in zip(meshes.values(), values)]
        print(f"{title:36}" + "".join(f"{value:>12{style}}" for value in values))


def save_mesh(path: Path, mesh: Any) -> None:
    if mesh.GetDataInformation().IsCompositeDataSet():
        mesh = simple.ExtractSurface(Input=simple.MergeBlocks(Input=mesh))
    # Debian's ParaView cannot read the default, appended data.
    simple.SaveData(str(path), mesh, DataMode="Binary")
    print(f"Mesh:    {path}")


def solve(mesh: Any) -> Any:
    """Stands in for a solver: a curved shock that crosses the plate and the boss."""
    return simple.Calculator(
        Input=mesh, ResultArrayName="Density",
        Function="tanh((coordsX - 0.012*coordsY^2 - 0.35*coordsZ + 12)/1.5)")


def adapted_to_shock(part: Any) -> Any:
    mesh = simple.AnisotropicRemesh(Input=part, TargetEdgeLength=3)
    # The shock is thinner than the first triangles, so each pass sees more of it.
    for _ in range(3):
        shape = simple.CurvatureMetric(Input=solve(mesh), ResultArrayName="Shape", Tolerance=0.02)
        metric = simple.HessianMetric(
            Input=shape, FieldArray=["POINTS", "Density"], IntersectArray=["POINTS", "Shape"],
            TargetNumberOfTriangles=9000, MaximumAnisotropy=20)
        mesh = simple.AnisotropicRemesh(Input=metric, Geometry=part)
    return solve(mesh)


def show_part(folder: Path) -> None:
    write_part(folder / "part.stl")
    part = simple.OpenDataFile(str(folder / "part.stl"))
    # The README's Python example reads this copy.
    simple.SaveData(str(folder / "part.mesh"), part)
    refined = simple.BezierRefinement(Input=part, NumberOfCuts=4)
    adapted = adapted_to_shock(part)
    exact = source_of(machined_part(EXACT_SIDES))
    print_report({"STL file": part, "Refined": refined, "Adapted": adapted}, exact,
                 "Distance from the exact part, in mm")
    print(f"\nInput:   {folder / 'part.stl'}")
    save_mesh(folder / "part-refined.vtp", refined)
    save_mesh(folder / "part-adapted.vtp", adapted)
    refined_title = "Refined back to the exact shape"
    save_panels(folder / "part.png",
                {"STL file": part, refined_title: refined, "Adapted to a shock": adapted},
                colour_by="Density", without_edges=[refined_title], size=(640, 520), **VIEW)
    print(f"Picture: {folder / 'part.png'}")


def open_surface(path: Path) -> Any:
    try:
        source = simple.OpenDataFile(str(path))
    except RuntimeError:
        source = None
    if source is None or count_cells(source) == 0:
        sys.exit(f"ParaView finds no surface in {path}.")
    return source


def show_file(path: Path, folder: Path) -> None:
    before = open_surface(path)
    target = min(max(count_cells(before), FEWEST_TRIANGLES), MOST_TRIANGLES)
    after = simple.AnisotropicRemesh(Input=before, TargetNumberOfTriangles=target)
    if count_cells(after) == 0:
        sys.exit("Nothing was remeshed.")
    print_report({"Before": before, "After": after}, before, "Distance from the input")
    print()
    mesh_path, picture_path = (folder / f"{path.stem}.{kind}" for kind in ("vtp", "png"))
    if mesh_path.resolve() == path.resolve():
        mesh_path = folder / f"{path.stem}-remeshed.vtp"
    save_mesh(mesh_path, after)
    save_panels(picture_path, {"Before": before, "After": after}, zoom=0.95)
    print(f"Picture: {picture_path}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", nargs="?", type=Path, help="any surface that ParaView reads")
    parser.add_argument("--folder", type=Path, default=Path("."), help="where the results go")
    options = parser.parse_args()
    options.folder.mkdir(parents=True, exist_ok=True)
    if options.file:
        show_file(options.file, options.folder)
    else:
        show_part(options.folder)


if __name__ == "__main__":
    main()
