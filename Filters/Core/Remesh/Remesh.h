#pragma once

#include "Core/Metric/MetricArray.h"
#include "Core/Metric/MetricLimits.h"
#include "Core/Recognition/Recognition.h"
#include "Core/Surface/MappedMesh.h"
#include "Core/Surface/SurfaceKind.h"

#include <optional>

namespace surfadapt
{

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
  SurfaceKind surface = SurfaceKind::Bezier;
  /// 0 is not set.
  double maximumDeviation = 0;
  bool preserveBoundary = false;
  /// 0 sets no limit.
  std::int64_t maxTriangles = 0;
};

struct Remeshed
{
  MappedMesh mesh;
  /// The given metric, without the limits, at the new points.
  std::optional<NamedValues> metric;
  std::vector<std::string> warnings;
};

/// Finds the features of a clean mesh and remeshes it. If there is a `geometry`, another clean
/// mesh, that defines the surface. Throws InputError.
Remeshed Remesh(SurfaceMesh& mesh, SurfaceMesh* geometry, const RemeshOptions& options,
  const Execution& execution);

} // namespace surfadapt
