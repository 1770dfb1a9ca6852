#pragma once

#include "Core/Base/NamedValues.h"
#include "Core/Metric/IntersectFans.h"
#include "Core/Metric/MetricLimits.h"

#include <optional>

namespace surfadapt
{

/// What the metrics from the shape and from a field have in common.
struct DerivedMetricOptions
{
  std::string name = "Metric";
  bool isAnisotropic = true;
  MetricLimits limits;
  /// A user's metric, which the result is nowhere coarser than.
  std::optional<NamedValues> intersectWith;
};

/// A metric before any limit.
struct UnboundedMetric
{
  explicit UnboundedMetric(const SurfaceMesh& mesh)
    : normals(mesh.points.size())
    , secondForm(mesh.points.size())
  {
  }

  /// Positive definite, with the size along the normal no smaller than the others.
  MetricFamily metricAt;
  /// The one to take if the limits have no number of triangles.
  double logScale = 0;
  /// Whether the limits' number of triangles is for this metric alone, before any intersection.
  bool isCountOfOwn = false;
  /// May be null; see LimitMetric.
  TriangleCounter countOf;
  /// Stand in for the limits on the length that the user did not set.
  double shortest = 0;
  double longest = 0;
  /// For each point with one fan: the surface's normal and its second fundamental form.
  std::vector<Vec3> normals;
  std::vector<Tensor> secondForm;
};

/// The metric itself, or if the options are isotropic its smallest size in every direction.
inline Tensor Shaped(const Tensor& metric, const DerivedMetricOptions& options)
{
  return options.isAnisotropic ? metric : Tensor::Isotropic(LargestEigenvalue(metric));
}

/// The size along the normal matters because edges are chords. A small one makes the metric the
/// same all round a cylinder, so that interpolation keeps it; but it must not make the long edges
/// seem longer for their sag.
Tensor WithSizeAlongNormal(const Tensor& metric, const Vec3& normal, const Tensor& secondForm);

/// The user's limits, with the unbounded metric's lengths where those are not set.
MetricLimits LimitsFor(const SurfaceMesh& mesh, const UnboundedMetric& unbounded,
  const DerivedMetricOptions& options, const Execution& execution);

/// Intersects and limits the unbounded metric. The array has one component if the metric is
/// isotropic by the options, else six.
NamedValues FinishMetric(const SurfaceMesh& mesh, const UnboundedMetric& unbounded,
  const DerivedMetricOptions& options, const Execution& execution);

} // namespace surfadapt
