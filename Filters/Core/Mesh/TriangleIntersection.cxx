#include "Core/Mesh/TriangleIntersection.h"

#include "Core/Base/ExactPredicates.h"
#include "Core/Base/Geometry.h"

namespace surfadapt
{
namespace
{

/// A triangle, seen along an axis from which it has an area.
struct ProjectedTriangle
{
  explicit ProjectedTriangle(const TriangleCorners& given)
    : corners(given)
  {
    (corners[1] - corners[0]).cross(corners[2] - corners[0]).cwiseAbs().maxCoeff(&axis);
    for (Id attempt = 0; attempt < 3; ++attempt)
    {
      turn = ExactOrient2d(At(0), At(1), At(2));
      if (turn != 0)
      {
        return;
      }
      axis = (axis + 1) % 3;
    }
  }

  Vec2 At(Id k) const { return ProjectAlong(axis, corners[k % 3]); }

  /// 1 on the inner side of the edge from corner k, 0 on its line, and -1 beyond.
  int SideOf(Id k, const Vec3& p) const
  {
    return turn * ExactOrient2d(At(k), At(k + 1), ProjectAlong(axis, p));
  }

  int HeightOf(const Vec3& p) const { return ExactOrient3d(corners[0], corners[1], corners[2], p); }

  const TriangleCorners& corners;
  Id axis = 0;
  /// 0 if it has no area.
  int turn = 0;
};

/// Whether the other's corners, from `shared` on, are all beyond the line of one edge that has the
/// shared ones. That settles most pairs, and the costly ones that are nearly coplanar.
bool IsSeparatedByAnEdge(const ProjectedTriangle& triangle, const TriangleCorners& other, Id shared)
{
  for (Id k = 0; k < 3; ++k)
  {
    const bool hasShared = k == 0 || shared == 0 || (k == 2 && shared == 1);
    if (hasShared &&
      std::all_of(other.begin() + shared, other.end(),
        [&](const Vec3& p) { return triangle.SideOf(k, p) < 0; }))
    {
      return true;
    }
  }
  return false;
}

bool IsOnOneSide(const ProjectedTriangle& triangle, const TriangleCorners& other, Id shared)
{
  const int first = triangle.HeightOf(other[shared]);
  return first != 0 &&
    std::all_of(other.begin() + shared + 1, other.end(),
      [&](const Vec3& p) { return triangle.HeightOf(p) == first; });
}

bool SegmentMeetsTriangle(const Vec3& p, const Vec3& q, const ProjectedTriangle& triangle)
{
  const int atP = triangle.HeightOf(p);
  const int atQ = triangle.HeightOf(q);
  if (atP * atQ > 0)
  {
    return false;
  }
  std::array<int, 3> sides{};
  for (Id k = 0; k < 3; ++k)
  {
    if (atP != atQ)
    {
      sides[k] = ExactOrient3d(p, q, triangle.corners[k], triangle.corners[(k + 1) % 3]);
    }
    else if (SegmentsIntersect(ProjectAlong(triangle.axis, p), ProjectAlong(triangle.axis, q),
               triangle.At(k), triangle.At(k + 1)))
    {
      return true;
    }
    else
    {
      sides[k] = triangle.SideOf(k, p);
    }
  }
  const auto [lowest, highest] = std::minmax({ sides[0], sides[1], sides[2] });
  return lowest * highest >= 0;
}

/// Puts the corners that both have first, in the same order, and returns how many they are.
Id MoveSharedToFront(TriangleCorners& a, TriangleCorners& b)
{
  Id shared = 0;
  for (Vec3& corner : a)
  {
    auto* found = std::find(b.begin() + shared, b.end(), corner);
    if (found != b.end())
    {
      std::swap(corner, a[shared]);
      std::swap(*found, b[shared]);
      ++shared;
    }
  }
  return shared;
}

} // namespace

bool SegmentsIntersect(const Vec2& a, const Vec2& b, const Vec2& c, const Vec2& d)
{
  return Eigen::AlignedBox2d(a).extend(b).intersects(Eigen::AlignedBox2d(c).extend(d)) &&
    ExactOrient2d(a, b, c) * ExactOrient2d(a, b, d) <= 0 &&
    ExactOrient2d(c, d, a) * ExactOrient2d(c, d, b) <= 0;
}

bool TrianglesIntersect(TriangleCorners a, TriangleCorners b)
{
  const Id shared = MoveSharedToFront(a, b);
  const ProjectedTriangle one(a);
  const ProjectedTriangle other(b);
  if (one.turn == 0 || other.turn == 0)
  {
    return false;
  }
  if (shared == 3)
  {
    return true;
  }
  if (IsSeparatedByAnEdge(one, b, shared) || IsSeparatedByAnEdge(other, a, shared) ||
    IsOnOneSide(one, b, shared) || IsOnOneSide(other, a, shared))
  {
    return false;
  }
  if (shared == 2)
  {
    // They are coplanar, and on the same side of their edge.
    return true;
  }
  for (Id k = 0; k < 3; ++k)
  {
    const bool isFree = shared == 0 || k == 1;
    if (isFree &&
      (SegmentMeetsTriangle(a[k], a[(k + 1) % 3], other) ||
        SegmentMeetsTriangle(b[k], b[(k + 1) % 3], one)))
    {
      return true;
    }
  }
  return false;
}

bool TrianglesFold(const TriangleCorners& a, const TriangleCorners& b)
{
  const auto isInB = [&](const Vec3& p) { return p == b[0] || p == b[1] || p == b[2]; };
  const auto apex = static_cast<Id>(std::find_if_not(a.begin(), a.end(), isInB) - a.begin());
  const Vec3& from = a[(apex + 1) % 3];
  const Vec3& to = a[(apex + 2) % 3];
  const auto* otherApex =
    std::find_if(b.begin(), b.end(), [&](const Vec3& p) { return p != from && p != to; });
  if (apex == 3 || !isInB(from) || !isInB(to) || otherApex == b.end())
  {
    return false;
  }
  const Vec3 edge = to - from;
  return AngleBetween(edge.cross(a[apex] - from), edge.cross(*otherApex - from)) < Radians(20);
}

} // namespace surfadapt
