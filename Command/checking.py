"""What MetricQuality finds, as the report of `check` and the summary of `remesh`."""
import json
from argparse import Namespace
from typing import Any, Optional

from paraview import simple

from filters import NO_ARRAY, given
from reporting import Reporter

Figures = dict[str, float]

LABELS = {"NumberOfTriangles": "Triangles",
          "SmallestAngle": "Smallest angle, in degrees",
          "MeanQuality": "Mean quality",
          "WorstQuality": "Worst quality",
          "NumberOfSelfIntersections": "Pairs of triangles that intersect",
          "NumberOfBoundaryEdges": "Open edges",
          "NumberOfNonManifoldEdges": "Non-manifold edges",
          "NumberOfDegenerateTriangles": "Triangles without area",
          "NumberOfRepeatedTriangles": "Repeated triangles",
          "NumberOfTJunctions": "T-junctions",
          "NumberOfFlippedTriangles": "Flipped triangles",
          "HausdorffDistance": "Distance from the geometry"}
# Volume meshers orient the triangles themselves, so flipped ones are no fault.
FAULTS = {"NumberOfSelfIntersections": "self-intersections",
          "NumberOfBoundaryEdges": "open edges",
          "NumberOfNonManifoldEdges": "non-manifold edges",
          "NumberOfDegenerateTriangles": "triangles without area",
          "NumberOfRepeatedTriangles": "repeated triangles",
          "NumberOfTJunctions": "T-junctions"}


def measure(surface: Any, geometry: Optional[Any], options: Namespace,
            reporter: Reporter) -> Figures:
    """Empty if the surface has no triangle."""
    quality = simple.MetricQuality(
        Input=surface, MetricArray=NO_ARRAY, FeatureAngle=0, MergePoints=not options.no_merge,
        **given(Geometry=geometry, NumberOfThreads=options.threads))
    reporter.update("Measuring", quality, options.time)
    # A file may bring field data of these names along.
    names = [name for name in LABELS if geometry is not None or name != "HausdorffDistance"]
    if quality.CellData["SmallestAngle"] is None:
        return {}
    values = {name: quality.FieldData[name].GetRange()[1] for name in names}
    return {name: round(value) if name.startswith("NumberOf") else value
            for name, value in values.items()}


def faults_of(figures: Figures) -> list[str]:
    return [text for name, text in FAULTS.items() if figures[name] > 0]


def as_text(value: float) -> str:
    return f"{value:,}" if isinstance(value, int) else f"{value:.3g}"


def report(figures: Figures, as_json: bool) -> str:
    faults = faults_of(figures)
    if as_json:
        return json.dumps({**figures, "Faults": faults, "IsSound": not faults}, indent=2)
    verdict = (f"A volume mesher would refuse this surface for its {', '.join(faults)}." if faults
               else "The surface is closed and does not intersect itself.")
    return "\n".join([f"{LABELS[name]:36}{as_text(value):>12}" for name, value in figures.items()]
                     + [verdict])


def summary(figures: Figures, has_geometry: bool) -> str:
    faults = [f"{as_text(figures[name])} {text}" for name, text in FAULTS.items() if figures[name]]
    distance = figures.get("HausdorffDistance")
    return (f"The smallest angle is {as_text(figures['SmallestAngle'])} degrees"
            + ("." if distance is None else ", and the distance from the "
               f"{'geometry' if has_geometry else 'input'} is {as_text(distance)}.")
            + (f" The result has {', '.join(faults)}." if faults else ""))
