#pragma once

#include "Core/Base/NamedValues.h"
#include "Core/Mesh/Motions.h"
#include "Core/Metric/GivenMetric.h"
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

struct RemeshOptions : MetricArrays
{
  FeatureOptions features;
  /// The count that the metric was made for, or 0. It is aimed at while the metric asks for it.
  double targetOfMetric = 0;
  MetricLimits limits;
  MetricInterpolation interpolation = MetricInterpolation::LogEuclidean;
  /// 0 is not set.
  double maximumDeviation = 0;
  /// In radians; 0 is not set.
  double minimumAngle = 0;
  double maximumNormalAngle = 0;
  /// On cells: those with 0 stay as they are.
  std::optional<NamedValues> selection;
  /// On points: its contour at the value becomes a curve.
  std::optional<NamedValues> levelSet;
  double levelSetValue = 0;
  /// Boundaries and faces that one of these maps onto each other come to match.
  std::vector<Periodicity> periodicities;
  /// Set if the geometry has its features, and the surface over it is exact: how far that is from
  /// the geometry's triangles. Nothing then pulls the surface towards those.
  std::optional<double> exactSag;
  bool preserveBoundary = false;
  bool preventsSelfIntersections = true;
  /// Whether the points will be rounded to floats.
  bool isSinglePrecision = false;
  /// 0 sets no limit.
  std::int64_t maxTriangles = 0;
};

} // namespace surfadapt
