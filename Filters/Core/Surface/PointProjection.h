#pragma once

#include "Core/Base/Tensor.h"
#include "Core/Surface/SurfaceModel.h"

namespace surfadapt
{

/// A location, with the surface's position and normal there.
struct SurfaceSample
{
  BarycentricPoint location;
  Vec3 position;
  Vec3 normal;
};

struct Projection
{
  SurfaceSample sample;
  /// How far along the surface the true foot may still be, in the metric.
  double miss;
  bool stoppedAtWall;
};

/// Finds the point of the surface nearest to `target` in a metric, by walking from a point nearby
/// and never across a wall. Stops once the miss is within `tolerance`.
Projection Project(const SurfaceModel& surface, const SurfaceSample& start, const Vec3& target,
  const Tensor& metric, double tolerance, EdgeFlags walls);

} // namespace surfadapt
