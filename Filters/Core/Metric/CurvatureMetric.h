#pragma once

#include "Core/Metric/DerivedMetric.h"

namespace surfadapt
{

/// The edge length on a circle of radius 1 whose geometric error is `tolerance` ("Surface remeshing
/// by local Hermite diffuse interpolation", section 3).
double ChordForTolerance(double tolerance);

struct CurvatureResult
{
  /// The metric, followed by the principal curvatures and their directions.
  std::vector<NamedValues> ofPoints;
  /// See CurvatureRule.
  std::optional<NamedValues> rule;
};

/// The metric that keeps that error on a mesh with its features, and on its curves.
CurvatureResult CurvatureMetric(const SurfaceMesh& mesh, double tolerance,
  const DerivedMetricOptions& options, const Execution& execution);

} // namespace surfadapt
