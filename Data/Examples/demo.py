"""Remeshes a surface, and saves it with a before/after picture. Run it with pvpython."""
import argparse
import sys
import time
from pathlib import Path
from typing import Any

from paraview import simple

from pictures import count_cells, save_panels

# Enough to show the shape of a CAD export, and few enough to see the edges.
FEWEST_TRIANGLES, MOST_TRIANGLES = 8000, 30000


def torus_with_metric() -> tuple[Any, Any]:
    """A coarse torus, and its remeshing with thin triangles along the plane x = 0.3."""
    torus = simple.Superquadric(ThetaResolution=32, PhiResolution=16, Size=1.4, Thickness=0.4)
    coarse = mesh = simple.Triangulate(Input=torus)
    # The layer is thinner than the first triangles, so each pass sees more of it.
    for _ in range(3):
        sizes = simple.Calculator(
            Input=mesh, ResultArrayName="Metric",
            Function="min(0.09, 0.006 + 0.15*abs(coordsX - 0.3))*iHat + 0.09*jHat + 0.09*kHat")
        mesh = simple.AnisotropicRemesh(Input=sizes, Geometry=coarse)
    return coarse, mesh


def file_at_even_size(path: Path) -> tuple[Any, Any]:
    try:
        source = simple.OpenDataFile(str(path))
    except RuntimeError:
        source = None
    if source is None or count_cells(source) == 0:
        sys.exit(f"ParaView finds no surface in {path}.")
    target = min(max(count_cells(source), FEWEST_TRIANGLES), MOST_TRIANGLES)
    return source, simple.AnisotropicRemesh(Input=source, TargetNumberOfTriangles=target)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", nargs="?", type=Path, help="any surface that ParaView reads")
    parser.add_argument("--folder", type=Path, default=Path("."), help="where the results go")
    options = parser.parse_args()
    name = options.file.stem if options.file else "torus"
    mesh_path, picture_path = (options.folder / f"{name}.{kind}" for kind in ("vtp", "png"))
    if options.file and mesh_path.resolve() == options.file.resolve():
        mesh_path = options.folder / f"{name}-remeshed.vtp"

    start = time.perf_counter()
    before, after = file_at_even_size(options.file) if options.file else torus_with_metric()
    if count_cells(after) == 0:
        sys.exit("Nothing was remeshed.")
    seconds = time.perf_counter() - start
    print(f"{count_cells(before):,} cells became {count_cells(after):,} in {seconds:.2f} s.")

    options.folder.mkdir(parents=True, exist_ok=True)
    # Debian's ParaView cannot read the default, appended data.
    simple.SaveData(str(mesh_path), simple.ExtractSurface(Input=simple.MergeBlocks(Input=after))
                    if after.GetDataInformation().IsCompositeDataSet() else after,
                    DataMode="Binary")
    save_panels(picture_path, {"Before": before, "After": after},
                zoom=0.95 if options.file else 1.2)
    print(f"Mesh:    {mesh_path}\nPicture: {picture_path}")


if __name__ == "__main__":
    main()
