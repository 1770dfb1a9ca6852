"""Draws what each of the remesher's main properties does. Run it with pvpython."""
import argparse
from pathlib import Path
from typing import Any, Callable

from paraview import simple

from machined_part import VIEW, machined_part
from pictures import save_panels, source_of

# The panels of a picture, and how to look at them.
Picture = tuple[dict[str, Any], dict[str, Any]]


def remesh(source: Any, size: float, **properties: Any) -> Any:
    return simple.AnisotropicRemesh(Input=source, TargetEdgeLength=size, **properties)


def feature_angle() -> Picture:
    prism = simple.Cylinder(Resolution=10, Radius=1, Height=1)
    return ({"Input": prism, "45, the default": remesh(prism, 0.16),
             "20": remesh(prism, 0.16, FeatureAngle=20)},
            {"eye": (0.2, 1, 0.9), "focus": (0, 0, 0, 1.35)})


def recognize_faces() -> Picture:
    part = source_of(machined_part())
    panels = {"Input": part, "Off": remesh(part, 0.7, RecognizeFaces=False),
              "On, the default": remesh(part, 0.7)}
    return panels, {**VIEW, "focus": (33, -23, 10, 19), "without_edges": list(panels)}


def maximum_deviation() -> Picture:
    part = source_of(machined_part(64))
    return {"Not set": remesh(part, 10), "0.1": remesh(part, 10, MaximumDeviation=0.1)}, VIEW


def gradation() -> Picture:
    sizes = simple.Calculator(
        Input=simple.Plane(XResolution=80, YResolution=80), ResultArrayName="Metric",
        Function="if(coordsX^2 + coordsY^2 < 0.01, 0.02, 0.2)")
    return ({title: simple.AnisotropicRemesh(Input=sizes, Gradation=ratio)
             for title, ratio in (("Not set", 0), ("1.5", 1.5), ("1.15", 1.15))},
            {"eye": (0, 0, 1), "focus": (0, 0.04, 0, 0.6)})


def minimum_angle() -> Picture:
    plate = simple.Box(XLength=2, YLength=2, ZLength=0.07)
    return ({"Not set": remesh(plate, 0.7), "25": remesh(plate, 0.7, MinimumAngle=25)},
            {"eye": (0.6, -1, 0.7), "up": (0, 0, 1), "focus": (0, 0, 0.05, 1.2)})


def geometry() -> Picture:
    part = source_of(machined_part())
    coarse = remesh(part, 10)
    panels = {"Coarsened": coarse, "Remeshed finely": remesh(coarse, 1),
              "The same, with the part as Geometry": remesh(coarse, 1, Geometry=part)}
    return panels, {**VIEW, "without_edges": list(panels)[1:]}


PICTURES: dict[str, Callable[[], Picture]] = {
    "feature-angle": feature_angle, "recognize-faces": recognize_faces,
    "maximum-deviation": maximum_deviation, "gradation": gradation,
    "minimum-angle": minimum_angle, "geometry": geometry}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=PICTURES, help="draw just this one")
    parser.add_argument("--folder", type=Path, default=Path("."), help="where the pictures go")
    options = parser.parse_args()
    options.folder.mkdir(parents=True, exist_ok=True)
    for name in [options.only] if options.only else PICTURES:
        panels, view = PICTURES[name]()
        path = options.folder / f"{name}.png"
        save_panels(path, panels, size=(500, 420), **view)
        print(path)


if __name__ == "__main__":
    main()
