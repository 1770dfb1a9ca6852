#pragma once

#include "Core/Metric/CurvatureSizes.h"
#include "Core/Metric/GapRecord.h"
#include "Core/Metric/MetricLimits.h"

#include <memory>

namespace surfadapt
{

/// The sizes that a user asks for, with the arrays that a metric filter has left beside them.
struct MetricArrays
{
  /// On points or on cells. With none, the size is `edgeLength`.
  std::optional<NamedValues> metric;
  /// 0 keeps about the number of triangles.
  double edgeLength = 0;
  /// See CurvatureRule and GapRecord. Either may be empty or stale.
  std::vector<double> ruleOfMetric;
  std::vector<double> gapsOfMetric;
  std::optional<NamedValues> metricUnderGaps;
};

/// Those sizes over a mesh with its features. All ranks make the calls.
struct GivenMetric
{
  /// The mesh outlives the result. Throws InputError.
  static GivenMetric Read(
    const SurfaceMesh& mesh, const MetricArrays& arrays, const Execution& execution);

  /// Whether it is the interpolation of its points, and no more.
  bool IsInterpolated() const { return ofTriangles.empty() && !rule && !gaps; }

  /// As it stands, and whatever the mesh's selection.
  std::unique_ptr<MetricField> Field(
    MetricInterpolation interpolation, const Execution& execution) const;

  struct Limited
  {
    std::unique_ptr<MetricField> field;
    /// Of the factor on the tensors that meets the limits' number of triangles, if it is not 0 and
    /// the metric is more than interpolated.
    double logScale;
  };

  /// Within the limits, and with `hasSelection` graded into the unselected triangles. Throws
  /// InputError.
  Limited WithinLimits(const MetricLimits& limits, bool hasSelection,
    MetricInterpolation interpolation, const Execution& execution) const;

  const SurfaceMesh& mesh;
  /// One of the two is empty.
  std::vector<Tensor> atPoints;
  std::vector<Tensor> ofTriangles = {};
  std::optional<GapRecord> gaps = {};
  /// The metric at the points before the gaps came in; empty if there was none.
  std::vector<Tensor> underGaps = {};
  /// Of that, if there are gaps.
  std::optional<CurvatureRule> rule = {};
};

} // namespace surfadapt
