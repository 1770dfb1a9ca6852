#pragma once

#include "Core/Surface/BarycentricPoint.h"

namespace surfadapt
{

/// Where a walk ended.
struct WalkResult
{
  BarycentricPoint location;
  /// False if a wall, or a turn of the surface, came before the target.
  bool reached = false;
};

/// Walks over the flat triangles to the one that the line through `target` along `direction`
/// meets, never across an edge with a flag of `walls` (Castro-Diaz and Hecht, RR-2672, section 4).
/// `walls` includes at least the edges that do not lie between two triangles oriented alike.
WalkResult Walk(const SurfaceMesh& mesh, const BarycentricPoint& start, const Vec3& target,
  Vec3 direction, EdgeFlags walls);

/// The barycentric weights of the target's projection on the triangle's plane.
Vec3 WeightsInPlane(const SurfaceMesh& mesh, Id triangle, const Vec3& target);

BarycentricPoint NearestInTriangle(const SurfaceMesh& mesh, Id triangle, const Vec3& target);

} // namespace surfadapt
