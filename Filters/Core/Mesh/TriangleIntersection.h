#pragma once

#include "Core/Base/Types.h"

#include <array>

namespace surfadapt
{

using TriangleCorners = std::array<Vec3, 3>;

/// The point without one of its coordinates. A triangle whose normal points along that axis turns
/// left.
inline Vec2 ProjectAlong(Id axis, const Vec3& p)
{
  return { p[(axis + 1) % 3], p[(axis + 2) % 3] };
}

/// Whether two segments have a point in common. Exact.
bool SegmentsIntersect(const Vec2& a, const Vec2& b, const Vec2& c, const Vec2& d);

/// Whether two triangles have a point in common, apart from the corners that they share and the
/// edge between two of those. To touch counts. Exact; a triangle without area intersects nothing.
bool TrianglesIntersect(TriangleCorners a, TriangleCorners b);

/// Whether two triangles share an edge, and lie within 20 degrees of each other around it.
bool TrianglesFold(const TriangleCorners& a, const TriangleCorners& b);

} // namespace surfadapt
