#pragma once

#include "Core/Metric/MetricField.h"

namespace surfadapt
{

/// Zero means not set.
struct MetricLimits
{
  double minimumEdgeLength = 0;
  double maximumEdgeLength = 0;
  /// The greatest ratio of the two sizes in the tangent plane.
  double maximumAnisotropy = 0;
  /// The greatest size ratio between neighbours.
  double gradation = 0;
  /// Scales the metric to ask for this many triangles, as far as the other limits allow.
  double targetTriangles = 0;
};

/// Throws InputError if the limits contradict each other.
void CheckConsistent(const MetricLimits& limits);

/// One metric within the limits on its sizes, for a surface with that diagonal.
Tensor ClampToLimits(const Tensor& metric, const MetricLimits& limits, double diagonal);

/// The metric at a point. It asks for about exp(logScale) times as many triangles as at 0.
using MetricFamily = std::function<Tensor(Id p, double logScale)>;

/// How many triangles the limited metrics of one scale ask for.
using TriangleCounter = std::function<double(const std::vector<Tensor>& metrics, double logScale)>;

/// The metrics within the limits, at the given scale unless those have a number of triangles.
/// Whatever they are, no size exceeds twice the mesh's diagonal. Throws InputError if the limits
/// contradict each other. `countOf` replaces the count by interpolation; if it is called at all,
/// its last call is with the result.
std::vector<Tensor> LimitMetric(const SurfaceMesh& mesh, const MetricFamily& family,
  double logScale, const MetricLimits& limits, MetricInterpolation interpolation,
  const Execution& execution, const TriangleCounter& countOf = nullptr);

} // namespace surfadapt
