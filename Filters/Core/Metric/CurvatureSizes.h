#pragma once

#include "Core/Base/NamedValues.h"
#include "Core/Metric/Curvature.h"
#include "Core/Metric/CurveCurvature.h"
#include "Core/Metric/MetricLimits.h"

#include <optional>

namespace surfadapt
{

/// The smallest radius of curvature has unit length in this metric, and in every other direction
/// the edge that sags as far from the surface: sizes go with the root of the radius.
Tensor RadiusMetric(const SurfaceMesh& mesh, const Curvature& surface, const CurveCurvature& curve);

/// Changes if any size does, and not with the numbering or the partition.
double Fingerprint(
  const SurfaceMesh& mesh, const std::vector<Tensor>& metrics, const Execution& execution);

/// How a metric was made from the curvature. It travels with the metric's array, so that the metric
/// can be worked out between the points too.
struct CurvatureRule
{
  /// The rule in an array that ToArray made, if the metric is still the one that it was made with.
  static std::optional<CurvatureRule> FromArray(const std::vector<double>& values,
    const SurfaceMesh& mesh, const std::vector<Tensor>& metrics, const Execution& execution);

  NamedValues ToArray(const std::string& metricName, const SurfaceMesh& mesh,
    const std::vector<Tensor>& metrics, const Execution& execution) const;

  /// The rule of the same metric after it has been scaled, and then limited further.
  CurvatureRule Then(double moreLogScale, const MetricLimits& more) const;

  /// Within the limits.
  Tensor MetricOf(const SurfaceMesh& mesh, const Curvature& curvature) const;

  /// The logarithm of the factor on the RadiusMetric.
  double logScale = 0;
  bool isAnisotropic = true;
  /// Both lengths and the gradation are set.
  MetricLimits limits;
};

/// The name of that array, which is field data.
inline std::string RuleNameOf(const std::string& metricName)
{
  return metricName + ":curvature";
}

} // namespace surfadapt
