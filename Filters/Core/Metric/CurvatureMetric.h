#pragma once

#include "Core/Metric/DerivedMetric.h"

namespace surfadapt
{

/// The edge length on a circle of radius 1 whose geometric error is `tolerance` ("Surface remeshing
/// by local Hermite diffuse interpolation", section 3).
double ChordForTolerance(double tolerance);

/// The metric that keeps that error on the surface and on its curves, followed by the principal
/// curvatures and their directions: arrays over the points of a mesh with its features.
std::vector<NamedValues> CurvatureMetric(const SurfaceMesh& mesh, double tolerance,
  const DerivedMetricOptions& options, const Execution& execution);

} // namespace surfadapt
