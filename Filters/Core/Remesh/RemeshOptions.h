#pragma once

#include "Core/Base/NamedValues.h"
#include "Core/Metric/MetricLimits.h"
#include "Core/Recognition/Recognition.h"
#include "Core/Surface/FanNormals.h"
#include "Core/Surface/SurfaceModel.h"

#include <memory>
#include <optional>

namespace surfadapt
{

/// Makes the surface to remesh on, over a mesh that has its features and outlives it.
using SurfaceFactory = std::function<std::unique_ptr<SurfaceModel>(
  const SurfaceMesh&, const NormalOptions&, const Execution&)>;

struct RemeshOptions
{
  FeatureOptions features;
  /// With none, the size is `edgeLength`.
  std::optional<NamedValues> metric;
  /// The count that the metric was made for, or 0. It is aimed at while the metric asks for it.
  double targetOfMetric = 0;
  /// The field array that came with the metric, if any; see CurvatureRule.
  std::vector<double> ruleOfMetric;
  /// 0 keeps about the number of triangles.
  double edgeLength = 0;
  MetricLimits limits;
  MetricInterpolation interpolation = MetricInterpolation::LogEuclidean;
  /// 0 is not set.
  double maximumDeviation = 0;
  /// In radians; 0 is not set.
  double minimumAngle = 0;
  bool preserveBoundary = false;
  bool preventsSelfIntersections = true;
  /// Whether the points will be rounded to floats.
  bool isSinglePrecision = false;
  /// 0 sets no limit.
  std::int64_t maxTriangles = 0;
};

} // namespace surfadapt
