"""One function for each surface filter. See docs/python.md."""
from __future__ import annotations

from typing import TYPE_CHECKING, TypeVar

from ._call import lists_keywords, run_filter
from ._options import (CurvatureMetricOptions, FeaturesOptions, HessianMetricOptions,
                       ProximityMetricOptions, QualityOptions, RefineOptions, RemeshOptions)

if TYPE_CHECKING:
    from typing_extensions import Unpack

# A Mesh, VTK data or a PyVista mesh.
Surface = TypeVar("Surface")


@lists_keywords(RemeshOptions)
def remesh(mesh: Surface, **options: Unpack[RemeshOptions]) -> Surface:
    """New triangles whose edges have unit length in a metric, with all the arrays carried over.

    The metric is the `metric_array`, which is by default the point array "Metric" if there is one.
    Without an array, the edges get the `target_edge_length`.
    """
    return run_filter("AnisotropicRemesh", RemeshOptions, mesh, options)


@lists_keywords(RefineOptions)
def refine(mesh: Surface, **options: Unpack[RefineOptions]) -> Surface:
    """Each edge cut into a `number_of_cuts` on a smooth surface through the points."""
    return run_filter("BezierRefinement", RefineOptions, mesh, options)


@lists_keywords(CurvatureMetricOptions)
def curvature_metric(mesh: Surface, **options: Unpack[CurvatureMetricOptions]) -> Surface:
    """Adds the point array "Metric", which follows the shape to a `tolerance`, and curvatures."""
    return run_filter("CurvatureMetric", CurvatureMetricOptions, mesh, options)


@lists_keywords(HessianMetricOptions)
def hessian_metric(mesh: Surface, **options: Unpack[HessianMetricOptions]) -> Surface:
    """Adds the point array "Metric", in which the `field_array` is interpolated best."""
    return run_filter("HessianMetric", HessianMetricOptions, mesh, options)


@lists_keywords(ProximityMetricOptions)
def proximity_metric(mesh: Surface, **options: Unpack[ProximityMetricOptions]) -> Surface:
    """Adds the point array "Metric", which puts `cells_across_gap` in gaps and thin walls."""
    return run_filter("ProximityMetric", ProximityMetricOptions, mesh, options)


@lists_keywords(QualityOptions)
def quality(mesh: Surface, **options: Unpack[QualityOptions]) -> Surface:
    """Adds how well the triangles fit a metric, as cell arrays and a summary in the field data.

    With a `geometry`, also the distance to that.
    """
    return run_filter("MetricQuality", QualityOptions, mesh, options)


@lists_keywords(FeaturesOptions)
def features(mesh: Surface, **options: Unpack[FeaturesOptions]) -> Surface:
    """The curves and points that the other functions keep, with the cell array "Feature".

    With `output_faces`, the triangles with their recognised faces in "FaceId" and "FaceKind".
    """
    return run_filter("SurfaceFeatures", FeaturesOptions, mesh, options)
