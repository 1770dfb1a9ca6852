#pragma once

#include "Core/Base/Tensor.h"
#include "Core/Surface/SurfaceModel.h"

namespace surfadapt
{

/// A place, with the surface's position and normal there.
struct Anchor
{
  Place place;
  Vec3 position;
  Vec3 normal;
};

struct Projection
{
  Anchor anchor;
  /// How far along the surface the true foot may still be, in the metric.
  double miss;
  bool stoppedAtWall;
};

/// Finds the point of the surface nearest to `target` in a metric, by walking from a point nearby
/// and never across a wall. Stops once the miss is within `tolerance`.
Projection Project(const SurfaceModel& surface, const Anchor& start, const Vec3& target,
  const Tensor& metric, double tolerance, Flags walls);

} // namespace surfadapt
