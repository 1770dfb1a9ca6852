"""Writes a bearing housing with chamfers, fillets and holes as an STL file. Run it with pvpython.

It is meshed as a CAD system exports a part: the points lie on the exact faces, the flat faces have
long, thin triangles, and the round ones have facets. Lengths are in millimetres.
"""
import argparse
import math
from pathlib import Path
from typing import Any, Sequence

from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkPolyData
from vtkmodules.vtkFiltersCore import vtkDelaunay2D
from vtkmodules.vtkIOGeometry import vtkSTLWriter

Pairs = Sequence[tuple[float, float]]
Loop = list[int]

SIDES = 20
# The centres of the plate's round corners and of its bolt holes, one in each quadrant.
CORNERS = [(38, 23), (-38, 23), (-38, -23), (38, -23)]
# A profile lists radii and heights, with the material on its left.
PLATE_EDGE = [(12, 0), (12, 10), (10, 12)]
BOLT_HOLE = [(7, 12), (4.5, 9.5), (4.5, 0)]
BORE = [(16, 38), (14.5, 36.5), (14.5, 26), (10, 26), (10, 0)]
# How pictures show the part.
VIEW: dict[str, Any] = {"eye": (0.35, -1, 0.9), "up": (0, 0, 1), "focus": (0, 0, 12, 50)}


def arc(radius: float, height: float, size: float, start: float, end: float, sides: int) -> Pairs:
    """A quarter circle of a profile, around (radius, height), between two angles in degrees."""
    steps = sides // 4
    angles = [math.radians(start + (end - start) * i / steps) for i in range(steps + 1)]
    return [(radius + size * math.cos(angle), height + size * math.sin(angle)) for angle in angles]


class Solid:
    """Collects faces. A full circle gets `sides` edges."""

    def __init__(self, sides: int) -> None:
        self.sides = sides
        self.points = vtkPoints()
        self.triangles = vtkCellArray()

    def loop(self, centres: Pairs, radius: float, height: float) -> Loop:
        """A circle around one centre, or a rectangle with round corners around four."""
        steps = self.sides // len(centres)
        turns = [(x, y, 2 * math.pi * (k * steps + i) / self.sides)
                 for k, (x, y) in enumerate(centres) for i in range(steps + (len(centres) > 1))]
        return [self.points.InsertNextPoint(x + radius * math.cos(turn),
                                            y + radius * math.sin(turn), height)
                for x, y, turn in turns]

    def sweep(self, centres: Pairs, profile: Pairs) -> tuple[Loop, Loop]:
        """Adds the faces that a profile leaves on its way round. Returns their two free ends."""
        loops = [self.loop(centres, radius, height) for radius, height in profile]
        for lower, upper in zip(loops, loops[1:]):
            for i in range(len(lower)):
                self.triangles.InsertNextCell(3, [lower[i - 1], lower[i], upper[i]])
                self.triangles.InsertNextCell(3, [lower[i - 1], upper[i], upper[i - 1]])
        return loops[0], loops[-1]

    def fill(self, outline: Loop, holes: Sequence[Loop], faces_up: bool) -> None:
        """Adds a level face with a convex outline and round holes."""
        ids = [point for loop in [outline, *holes] for point in loop]
        plane = vtkPolyData()
        plane.SetPoints(vtkPoints())
        for point in ids:
            plane.GetPoints().InsertNextPoint(self.points.GetPoint(point))
        delaunay = vtkDelaunay2D()
        delaunay.SetInputData(plane)
        delaunay.SetOffset(100)
        delaunay.Update()
        for index in range(delaunay.GetOutput().GetNumberOfCells()):
            corners = [ids[delaunay.GetOutput().GetCell(index).GetPointId(k)] for k in range(3)]
            if not any(set(corners) <= set(hole) for hole in holes):
                a, b, c = (self.points.GetPoint(point) for point in corners)
                is_up = (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0])
                self.triangles.InsertNextCell(3, corners if is_up == faces_up else corners[::-1])


def machined_part(sides: int = SIDES) -> Any:
    """The part as a vtkPolyData. `sides`, the facets of a full circle, is a multiple of 4."""
    solid = Solid(sides)
    boss = [*arc(28, 18, 6, 270, 180, sides), *arc(19, 35, 3, 0, 90, sides)]
    bottom, top = solid.sweep(CORNERS, PLATE_EDGE)
    holes = [solid.sweep([centre], BOLT_HOLE) for centre in CORNERS]
    holes.append(solid.sweep([(0, 0)], [*boss, *BORE]))
    solid.fill(top, [upper for upper, _ in holes], faces_up=True)
    solid.fill(bottom, [lower for _, lower in holes], faces_up=False)
    part = vtkPolyData()
    part.SetPoints(solid.points)
    part.SetPolys(solid.triangles)
    return part


def write_part(path: Path, sides: int = SIDES) -> None:
    writer = vtkSTLWriter()
    writer.SetInputData(machined_part(sides))
    writer.SetFileName(str(path))
    writer.SetFileTypeToBinary()
    if not writer.Write() or writer.GetErrorCode():
        raise SystemExit(f"Could not write {path}.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path, help="the STL file to write")
    parser.add_argument("--sides", type=int, default=SIDES,
                        help=f"the facets of a full circle, a multiple of 4 (default: {SIDES})")
    options = parser.parse_args()
    if options.sides < 4 or options.sides % 4:
        parser.error("--sides must be 4, 8, 12 and so on")
    write_part(options.file, options.sides)


if __name__ == "__main__":
    main()
