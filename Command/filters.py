"""Turns the options into filters. Each is yielded with a title, to be run before the next."""
from argparse import Namespace
from typing import Any, Iterator, Optional

from paraview import simple

import cad
import formats
import part_sizes
from arguments import NORMAL_MODES, SURFACE_MODELS
from encoding import for_vtk
from reporting import Failure

Steps = Iterator[tuple[str, Any]]
NO_ARRAY = ["POINTS", "None"]


def given(**properties: Any) -> dict[str, Any]:
    return {name: value for name, value in properties.items() if value is not None}


def select_array(source: Any, name: Optional[str], *places: str) -> Optional[list[str]]:
    """The selector for an array on "POINTS" or "CELLS", whichever of `places` has it first."""
    if name is None:
        return None
    names = {"POINTS": source.PointData.keys(), "CELLS": source.CellData.keys()}
    for place in places:
        if name in names[place]:
            return [place, name]
    choices = ", ".join(repr(each) for place in places for each in names[place]) or "none"
    raise Failure(f"The input has no array {name!r} on its {' or '.join(places).lower()}. "
                  f"It has {choices}.")


def shared_properties(source: Any, options: Namespace) -> dict[str, Any]:
    return given(FeatureAngle=options.feature_angle,
                 RecognizeFaces=not options.no_recognize_faces,
                 SubdomainArray=select_array(source, options.subdomains, "CELLS"),
                 FixedPointArray=select_array(source, options.fixed_points, "POINTS"),
                 MergePoints=not options.no_merge,
                 NumberOfThreads=options.threads)


def output_properties(options: Namespace) -> dict[str, Any]:
    # What is promised of the result has to hold for the very numbers in the file.
    is_single = options.output.suffix.lower() in formats.SINGLE_PRECISION
    return given(PreventSelfIntersections=not options.no_prevent_self_intersections,
                 MaximumNumberOfTriangles=options.max_triangles,
                 OutputPointsPrecision="Single" if is_single else None)


def refinement(source: Any, options: Namespace, _: Optional[Any]) -> Steps:
    yield "Refining", simple.BezierRefinement(
        Input=source, **shared_properties(source, options), **output_properties(options),
        **given(NumberOfCuts=options.cuts, NormalMode=NORMAL_MODES.get(options.normals)))


def derived_metrics(source: Any, options: Namespace) -> Iterator[tuple[str, Any, dict[str, Any]]]:
    """The title, the filter and the own properties of each metric that is asked for."""
    stretching = {"Anisotropic": not options.isotropic}
    if options.curvature is not None:
        yield "Curvature metric", simple.CurvatureMetric, given(
            Tolerance=options.curvature, **stretching)
    if options.field is not None:
        yield "Field metric", simple.HessianMetric, given(
            FieldArray=select_array(source, options.field, "POINTS", "CELLS"),
            InterpolationError=options.error, Norm=options.norm, **stretching)
    # Last, since only the remesher follows its sizes between the points.
    if options.proximity is not None:
        yield "Proximity metric", simple.ProximityMetric, {"CellsAcrossGap": options.proximity}


def controls(source: Any, options: Namespace) -> dict[str, Any]:
    for name in options.conserve or []:
        select_array(source, name, "CELLS")
    translations = [number for vector in options.periodic_translation or [] for number in vector]
    return given(SelectionArray=select_array(source, options.selection, "CELLS"),
                 PeriodicTranslations=translations or None, PeriodicAngle=options.periodic_angle,
                 PeriodicAxis=options.periodic_axis, PeriodicCenter=options.periodic_center,
                 ConservedArrays=options.conserve,
                 LevelSetArray=select_array(source, options.level_set, "POINTS"),
                 LevelSetValue=options.level_set_value)


def remeshing(source: Any, options: Namespace, geometry: Optional[Any]) -> Steps:
    shared = shared_properties(source, options) | given(
        MinimumEdgeLength=options.min_size, MaximumEdgeLength=options.max_size,
        MaximumAnisotropy=options.anisotropy, Gradation=options.gradation,
        TargetNumberOfTriangles=options.triangles)
    own = controls(source, options) | output_properties(options)
    metric, size = select_array(source, options.metric, "POINTS", "CELLS"), options.size
    if options.part_size:
        source = part_sizes.with_part_sizes(source, options)
        metric, size = ["CELLS", part_sizes.ARRAY], None

    for number, (title, make_filter, properties) in enumerate(
            list(derived_metrics(source, options)), 1):
        # The metrics before it would use up the count. The remesher scales them all back to that.
        count = given(TargetNumberOfTriangles=options.triangles and
                      min(number * options.triangles, 2**31 - 1))
        source = make_filter(Input=source, IntersectArray=metric or NO_ARRAY,
                             **properties, **shared | count)
        metric = ["POINTS", source.ResultArrayName]
        yield title, source

    if exact := cad.exact_file(options):
        own["CADFileName"] = [for_vtk(exact)]
    yield "Remeshing", simple.AnisotropicRemesh(
        Input=source, PreserveBoundary=options.preserve_boundary, **shared, **own,
        **given(MetricArray=metric if size is None else NO_ARRAY, TargetEdgeLength=size,
                Geometry=geometry, SurfaceModel=SURFACE_MODELS.get(options.surface),
                MaximumDeviation=options.deviation, MinimumAngle=options.minimum_angle,
                MaximumNormalAngle=options.normal_angle))
