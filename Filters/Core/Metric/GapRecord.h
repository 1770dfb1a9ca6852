#pragma once

#include "Core/Base/NamedValues.h"
#include "Core/Mesh/SurfaceMesh.h"
#include "Core/Metric/GradedSizes.h"

#include <optional>

namespace surfadapt
{

/// Where a proximity metric found its sizes. It travels with the metric's array, since a long
/// triangle may have gaps between its points, or only at them.
struct GapRecord
{
  /// The record in an array that ToArray made, if the mesh and the metric are still those that it
  /// was made with. All ranks call both.
  static std::optional<GapRecord> FromArray(const std::vector<double>& values,
    const SurfaceMesh& mesh, const std::vector<Tensor>& metrics, const Execution& execution);

  NamedValues ToArray(const std::string& metricName, const SurfaceMesh& mesh,
    const std::vector<Tensor>& metrics, const Execution& execution) const;

  /// Whether a triangle has more than that many edges of its corners' smallest size along a side.
  static bool IsLong(
    const SurfaceMesh& mesh, const std::vector<Tensor>& metrics, Id t, double edges = LongEdges);

  /// Over a shorter side, interpolation is near enough to the graded sizes.
  static constexpr double LongEdges = 5;

  /// Isotropic, and of all ranks.
  std::vector<SizeSource> sources;
  double slope = 0;
  /// The size far from all of them.
  double largestSize = 0;
  /// Whether the metric is also that of the array UnderGapsNameOf.
  bool isIntersected = false;
};

/// The name of that array, which is field data.
inline std::string GapsNameOf(const std::string& metricName)
{
  return metricName + ":gaps";
}

/// The name of the point array with the metric that the gaps were intersected with.
inline std::string UnderGapsNameOf(const std::string& metricName)
{
  return metricName + ":given";
}

} // namespace surfadapt
