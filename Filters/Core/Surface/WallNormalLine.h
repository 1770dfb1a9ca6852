#pragma once

#include "Core/Base/Geometry.h"

#include <optional>

namespace surfadapt
{

/// A point and two or more neighbours in line that are far nearer than the rest, as along the wall
/// normal of a boundary layer. What a fit misses of the far neighbours would drown what these tell.
struct WallNormalLine
{
  bool Holds(const Vec3& offset) const
  {
    return offset.squaredNorm() < squaredReach &&
      offset.cross(tangent).squaredNorm() <= Square(0.01) * offset.squaredNorm();
  }

  Vec3 tangent;
  double squaredReach;
};

/// Among offsetOf(0) ... offsetOf(count - 1), which may include the point itself.
template <typename OffsetOf>
std::optional<WallNormalLine> FindWallNormalLine(Id count, OffsetOf&& offsetOf)
{
  Id nearest = NoId;
  double minimum = std::numeric_limits<double>::infinity();
  double maximum = 0;
  for (Id i = 0; i < count; ++i)
  {
    const double squared = offsetOf(i).squaredNorm();
    maximum = std::max(maximum, squared);
    if (squared > 0 && squared < minimum)
    {
      minimum = squared;
      nearest = i;
    }
  }
  if (!(minimum < Square(0.01) * maximum))
  {
    return std::nullopt;
  }
  const Vec3 a = offsetOf(nearest);
  const WallNormalLine rough{ a.normalized(), Square(0.05) * maximum };
  for (Id i = 0; i < count; ++i)
  {
    if (const Vec3 b = offsetOf(i); b != a && !b.isZero(0) && rough.Holds(b))
    {
      return WallNormalLine{ CircleTangent(b, a), rough.squaredReach };
    }
  }
  return std::nullopt;
}

} // namespace surfadapt
