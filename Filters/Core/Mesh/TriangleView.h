#pragma once

#include "Core/Base/Execution.h"
#include "Core/Mesh/TriangleIntersection.h"

namespace surfadapt
{

/// Triangles by their points; both outlive it.
struct TriangleView
{
  Id TriangleCount() const { return Count(corners) / 3; }
  const Vec3& Position(Id corner) const { return points[corners[corner]]; }

  TriangleCorners operator[](Id t) const
  {
    return { Position(3 * t), Position(3 * t + 1), Position(3 * t + 2) };
  }

  const std::vector<Vec3>& points;
  const std::vector<Id>& corners;
};

inline std::vector<Id> CornersOf(
  const std::vector<Id>& corners, const std::vector<Id>& triangles, const Execution& execution)
{
  return execution.Map(
    3 * Count(triangles), [&](Id h) { return corners[3 * triangles[h / 3] + h % 3]; });
}

inline Vec3 CentreOf(const TriangleCorners& triangle)
{
  return (triangle[0] + triangle[1] + triangle[2]) / 3;
}

/// The normal, as long as twice the area.
inline Vec3 AreaVectorOf(const TriangleCorners& triangle)
{
  return (triangle[1] - triangle[0]).cross(triangle[2] - triangle[0]);
}

inline double DiameterOf(const TriangleCorners& triangle)
{
  return std::max({ (triangle[1] - triangle[0]).norm(), (triangle[2] - triangle[1]).norm(),
    (triangle[0] - triangle[2]).norm() });
}

inline Eigen::AlignedBox3d Widened(const Eigen::AlignedBox3d& box, double margin)
{
  return box.isEmpty()
    ? box
    : Eigen::AlignedBox3d(box.min() - Vec3::Constant(margin), box.max() + Vec3::Constant(margin));
}

inline Eigen::AlignedBox3d BoundsOf(const TriangleCorners& triangle)
{
  return Eigen::AlignedBox3d(triangle[0]).extend(triangle[1]).extend(triangle[2]);
}

} // namespace surfadapt
