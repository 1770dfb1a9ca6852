#pragma once

#include "Core/Api/Options.h"
#include "Core/Api/Result.h"

// The surface filters without VTK; see docs/core-api.md. Each throws InputError on bad input, and
// Aborted if the execution's progress callback asks to stop.

namespace surfadapt::api
{

/// New triangles whose edges have unit length in a metric, with all the arrays carried over.
Result Remesh(Input input, const RemeshOptions& options = {}, const Execution& execution = {});

/// Each triangle cut into equal parts on a smooth surface, with all the arrays carried over.
Result Refine(Input input, const RefineOptions& options = {}, const Execution& execution = {});

/// Adds a metric from the shape, and the principal curvatures, as point arrays.
Result CurvatureMetric(
  Input input, const CurvatureMetricOptions& options = {}, const Execution& execution = {});

/// Adds a metric from a field, and the field's Hessian, as point arrays.
Result HessianMetric(
  Input input, const HessianMetricOptions& options = {}, const Execution& execution = {});

/// Adds a size that puts a number of cells across gaps, thin walls and narrow faces, as a point
/// array.
Result ProximityMetric(
  Input input, const ProximityMetricOptions& options = {}, const Execution& execution = {});

/// Adds how well the triangles fit a metric and how sound they are, as cell arrays and a summary in
/// field arrays. With a geometry, also the distance to that.
Result MetricQuality(
  Input input, const QualityOptions& options = {}, const Execution& execution = {});

/// The values of the cell array "Feature".
enum class FeatureKind
{
  Boundary = 1,
  /// A non-manifold edge, or where a one-sided surface closes on itself.
  Junction,
  Crease,
  Subdomain,
  GivenLine,
  FixedPoint,
  ConeTip,
  Corner,
  /// A point array jumps across it.
  Seam
};

/// The curves and points that the other filters keep, as lines and vertices with the cell array
/// "Feature"; or the triangles with "FaceId" and "FaceKind".
Result SurfaceFeatures(
  Input input, const SurfaceFeaturesOptions& options = {}, const Execution& execution = {});

} // namespace surfadapt::api
