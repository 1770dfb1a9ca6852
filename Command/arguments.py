"""The command's options. One that is left out is None, and the filter keeps its default."""
import math
import os
import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path
from typing import Callable

from encoding import typed_name

SURFACE_MODELS = {"bezier": "Bezier", "hermite": "Hermite Diffuse", "facets": "Facets"}
NORMAL_MODES = {"fitted": "Fitted", "area": "Area Weighted", "input": "From Input"}


def number(kind: Callable[[str], float], wanted: str,
           is_valid: Callable[[float], bool]) -> Callable[[str], float]:
    """The filters clamp a value that is out of range, which would hide a mistake in a script."""
    def convert(text: str) -> float:
        try:
            value = kind(text)
            if math.isfinite(value) and is_valid(value):
                return value
        except (ValueError, OverflowError):
            pass
        raise ArgumentTypeError(f"{text!r} is not {wanted}")
    return convert


REAL = number(float, "a number", lambda value: True)
POSITIVE = number(float, "a number above 0", lambda value: value > 0)
RATIO = number(float, "a number of at least 1", lambda value: value >= 1)
TOLERANCE = number(float, "a number above 0 and at most 1", lambda value: 0 < value <= 1)
NORM = number(float, "0 or a number from 1 to 1000", lambda value: value == 0 or 1 <= value <= 1000)
ANGLE = number(float, "an angle from 0 to 180", lambda value: 0 <= value <= 180)
MINIMUM_ANGLE = number(float, "an angle from 0 to 30", lambda value: 0 <= value <= 30)
NORMAL_ANGLE = number(float, "an angle from 0 to 90", lambda value: 0 <= value <= 90)
COUNT = number(int, "a whole number from 1 to 2147483647", lambda value: 0 < value < 2**31)
TURN = number(float, "an angle between -360 and 360, and not 0", lambda value: 0 < abs(value) < 360)


def part_size(text: str) -> tuple[str, float]:
    name, _, length = text.rpartition("=")
    if not name:
        raise ArgumentTypeError(f"{text!r} is not NAME=LENGTH")
    return typed_name(name), POSITIVE(length)


def add_refine_options(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("refinement").add_argument
    add("--cuts", type=COUNT, metavar="N", help="pieces for each edge (default: 2)")
    add("--normals", choices=NORMAL_MODES, help="where the normals come from (default: fitted)")


def add_remesh_options(parser: ArgumentParser) -> None:
    add = parser.add_argument_group(
        "sizes", "--metric, --curvature, --proximity and --field combine, and the finest holds. "
        "With no size, the array Metric is followed, or else the number of triangles is kept."
    ).add_argument
    add("--size", type=POSITIVE, metavar="LENGTH", help="one edge length everywhere")
    add("--part-size", type=part_size, action="append", metavar="NAME=LENGTH",
        help="the edge length in a solid, group, material or block, or where a label has that "
             "number; may be repeated, and other parts get --size")
    add("--metric", type=typed_name, metavar="ARRAY",
        help="a point or cell array of 1 or 3 lengths, or of tensors")
    add("--curvature", type=TOLERANCE, metavar="TOLERANCE",
        help="follow the shape; 0.01 gives a circle 27 edges")
    add("--proximity", type=POSITIVE, metavar="N",
        help="this many cells across gaps, thin walls and narrow faces")
    add("--field", type=typed_name, metavar="ARRAY", help="adapt to this point or cell array")
    add("--error", type=POSITIVE, help="the interpolation error to aim for in the field")
    add("--norm", type=NORM, metavar="P", help="the error's Lp norm; 0: maximum (default: 2)")
    add("--isotropic", action="store_true", help="no stretching from curvature or field")

    add = parser.add_argument_group("limits").add_argument
    add("--triangles", type=COUNT, metavar="N", help="scale the sizes to give about this many")
    add("--min-size", type=POSITIVE, metavar="LENGTH", help="the shortest edge to ask for")
    add("--max-size", type=POSITIVE, metavar="LENGTH", help="the longest edge to ask for")
    add("--anisotropy", type=RATIO, metavar="RATIO", help="the most stretching")
    add("--gradation", type=RATIO, metavar="RATIO", help="the most growth from edge to edge")
    add("--normal-angle", "--maximum-normal-angle", type=NORMAL_ANGLE, metavar="DEGREES",
        help="the most that a triangle's normal may differ from the surface's; in meshing a CAD "
             "file, how far the normal may turn along an edge (default there: 20)")
    add("--minimum-angle", "--min-angle", type=MINIMUM_ANGLE, metavar="DEGREES",
        help="refine until only sharper corners have a smaller angle; for an isotropic size")

    add = parser.add_argument_group("shape").add_argument
    add("--deviation", type=POSITIVE, metavar="LENGTH",
        help="the largest Hausdorff distance to the input's triangles, whatever the sizes")
    add("--surface", choices=SURFACE_MODELS, help="what new points lie on (default: bezier)")
    add("--geometry", "--cad", type=Path, metavar="FILE",
        help="the mesh, or the STEP, IGES or BREP file, that defines the shape")
    add("--preserve-boundary", action="store_true", help="keep boundary points and edges")
    add("--selection", type=typed_name, metavar="ARRAY",
        help="cells with 0 stay exactly as they are")
    add("--level-set", type=typed_name, metavar="ARRAY",
        help="cut a contour of this point array into the mesh")
    add("--level-set-value", type=REAL, metavar="VALUE", help="the contour's value (default: 0)")
    add("--conserve", action="append", type=typed_name, metavar="ARRAY",
        help="keep the integral of this cell array; may be repeated")

    add = parser.add_argument_group(
        "periodic boundaries", "Boundaries that are mapped onto each other get matching points."
    ).add_argument
    add("--periodic-translation", type=REAL, nargs=3, action="append", metavar=("X", "Y", "Z"),
        help="may be repeated")
    add("--periodic-angle", type=TURN, metavar="DEGREES", help="the angle of a rotation")
    add("--periodic-axis", type=REAL, nargs=3, metavar=("X", "Y", "Z"), help="the rotation's axis")
    add("--periodic-center", type=REAL, nargs=3, metavar=("X", "Y", "Z"), help="a point on it")


def add_check_options(parser: ArgumentParser) -> None:
    add = parser.add_argument_group(
        "report", "The exit status is 1 for a surface that a volume mesher would refuse."
    ).add_argument
    add("--json", action="store_true", help="print the report as JSON")
    add("--geometry", type=Path, metavar="FILE", help="a surface to measure the distance to")


def add_output_options(parser: ArgumentParser) -> None:
    parser.add_argument("output", type=Path, help="its extension chooses the format")

    add = parser.add_argument_group("features").add_argument
    add("--feature-angle", type=ANGLE, metavar="DEGREES",
        help="the dihedral angle between normals above which an edge is a crease, and the turn "
             "above which a curve has a corner; 0 ignores angles (default: 45)")
    add("--no-recognize-faces", action="store_true",
        help="do not look for the planes, cylinders and other faces of a CAD export")
    add("--subdomains", type=typed_name, metavar="ARRAY", help="cell labels whose borders are kept")
    add("--fixed-points", type=typed_name, metavar="ARRAY",
        help="points with a non-zero value stay")

    add = parser.add_argument_group("output").add_argument
    add("--no-prevent-self-intersections", action="store_true",
        help="let thin walls and close parts cross")
    add("--max-triangles", type=COUNT, metavar="N",
        help="refuse a larger job (default: 50 million)")


def add_running_options(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("running").add_argument
    add("--no-merge", action="store_true", help="do not join coincident points")
    add("--time", type=REAL, help="the time to read from a series (default: the first)")
    add("--threads", type=COUNT, metavar="N", help="the most threads (default: all)")
    add("-q", "--quiet", action="store_true", help="print only warnings and errors")


def check_sizes(options: Namespace, parser: ArgumentParser) -> None:
    """Refuses options that would be ignored."""
    derived = (options.curvature, options.proximity, options.field) != (None, None, None)
    for name, value in [("--size", options.size), ("--part-size", options.part_size)]:
        if value is not None and (derived or options.metric is not None):
            parser.error(f"{name} excludes --metric, --curvature, --proximity and --field; "
                         "use --max-size with those")
    if options.field is None and (options.error is not None or options.norm is not None):
        parser.error("--error and --norm need --field")
    if options.triangles is not None and (options.error is not None or options.size is not None):
        parser.error("--triangles excludes --size and --error")
    if options.isotropic and options.curvature is None and options.field is None:
        parser.error("--isotropic needs --curvature or --field; use --anisotropy 1 with a metric")


def check_controls(options: Namespace, parser: ArgumentParser) -> None:
    if options.level_set is None and options.level_set_value is not None:
        parser.error("--level-set-value needs --level-set")
    if options.periodic_angle is None and (options.periodic_axis or options.periodic_center):
        parser.error("--periodic-axis and --periodic-center need --periodic-angle")
    if [0, 0, 0] in [options.periodic_axis, *(options.periodic_translation or [])]:
        parser.error("--periodic-translation and --periodic-axis need a vector other than 0 0 0")


def parse_arguments(arguments: list[str]) -> Namespace:
    parser = ArgumentParser(
        prog="surfadapt", description="Refines, remeshes or checks the surface in a file.",
        epilog="'surfadapt COMMAND --help' lists the options. The exit status is 0 on success, "
        "1 if the job fails and 2 for a wrong option.")
    parser.add_argument("--version", action="version",
                        version=f"surfadapt {os.environ['SURFADAPT_VERSION']}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, job, add_options in [
            ("refine", "cut each triangle into N*N on a smooth surface", add_refine_options),
            ("remesh", "make a new mesh with the sizes asked for", add_remesh_options),
            ("check", "tell whether a volume mesher would take a surface", add_check_options)]:
        writes = name != "check"
        # An abbreviation in a script would break when an option is added.
        command = commands.add_parser(name, help=job, description=job, allow_abbrev=False,
                                      usage=f"surfadapt {name} [options] input{' output' * writes}")
        # argparse takes -1e-3 for an option, and a vector has no "=" to go round that.
        command._negative_number_matcher = re.compile(r"-\.?\d")
        command.add_argument("input", type=Path, help="a file in any format that ParaView reads")
        add_options(command)
        if writes:
            add_output_options(command)
        add_running_options(command)
    options = parser.parse_args(arguments)
    if options.command == "remesh":
        check_sizes(options, commands.choices["remesh"])
        check_controls(options, commands.choices["remesh"])
    return options
