#pragma once

#include "Core/Base/Communicator.h"
#include "Core/Mesh/TriangleSearch.h"

namespace surfadapt
{

/// The point of a triangle that is furthest from a target, to within a hundredth of the distance.
struct FarPoint
{
  Id triangle;
  Vec3 position;
  double distance;
};

/// One for each triangle that has any point further than `limit` from the target. None is missed.
/// One that comes within a thousandth of the limit may count as beyond it.
///
/// The distance to a triangle is convex, so a polygon is cleared if one triangle of the target is
/// near all its corners. Any other is cut, if possible along a side of the nearest triangle: the
/// work then follows the number of triangles, however small the limit.
std::vector<FarPoint> FindPointsBeyond(
  const TriangleView& mesh, const TriangleSearch& target, double limit, const Execution& execution);

/// The same where each rank has its own part of both. Only distances up to `reach` are right.
std::vector<FarPoint> FindPointsBeyond(const TriangleView& mesh, const TriangleView& target,
  double limit, double reach, const Communicator& communicator, const Execution& execution);

} // namespace surfadapt
