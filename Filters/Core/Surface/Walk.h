#pragma once

#include "Core/Surface/Place.h"

namespace surfadapt
{

/// Where a walk ended.
struct Foot
{
  Place place;
  /// False if a wall, or a turn of the surface, came before the target.
  bool reached = false;
};

/// Walks over the flat triangles to the one that the line through `target` along `direction`
/// meets, never across an edge with a flag of `walls` (Castro-Diaz and Hecht, RR-2672, section 4).
/// `walls` includes at least the edges that do not lie between two triangles oriented alike.
Foot Walk(
  const SurfaceMesh& mesh, const Place& start, const Vec3& target, Vec3 direction, Flags walls);

/// The barycentric weights of the target's projection on the triangle's plane.
Vec3 WeightsInPlane(const SurfaceMesh& mesh, Id triangle, const Vec3& target);

Place NearestInTriangle(const SurfaceMesh& mesh, Id triangle, const Vec3& target);

} // namespace surfadapt
