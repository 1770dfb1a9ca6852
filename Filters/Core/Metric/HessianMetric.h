#pragma once

#include "Core/Metric/DerivedMetric.h"
#include "Core/Metric/Hessian.h"

namespace surfadapt
{

struct ErrorGoal
{
  /// p of the Lp norm; 0 is the maximum norm.
  double norm = 2;
  /// In the field's units: the norm is a mean over the surface. 0 leaves the scale to the number of
  /// triangles in the limits, or else keeps about the mesh's.
  double error = 0;
};

/// The metric that makes the error of linear interpolation least for its number of triangles
/// (Loseille and Alauzet, "Continuous mesh framework", 2011), followed by the Hessian: arrays over
/// the points of a mesh with its features. Throws InputError.
std::vector<NamedValues> HessianMetric(const SurfaceMesh& mesh, Field field, ErrorGoal goal,
  DerivedMetricOptions options, const Execution& execution);

} // namespace surfadapt
