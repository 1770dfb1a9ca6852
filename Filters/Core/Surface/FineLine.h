#pragma once

#include "Core/Base/Geometry.h"

#include <optional>

namespace surfadapt
{

/// A point and two or more neighbours in line that are far nearer than the rest, as across a
/// boundary layer. What a fit misses of the far neighbours would drown what these tell.
struct FineLine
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
std::optional<FineLine> FindFineLine(Id count, OffsetOf&& offsetOf)
{
  Id nearest = NoId;
  double least = std::numeric_limits<double>::infinity();
  double most = 0;
  for (Id i = 0; i < count; ++i)
  {
    const double squared = offsetOf(i).squaredNorm();
    most = std::max(most, squared);
    if (squared > 0 && squared < least)
    {
      least = squared;
      nearest = i;
    }
  }
  if (!(least < Square(0.01) * most))
  {
    return std::nullopt;
  }
  const Vec3 a = offsetOf(nearest);
  const FineLine rough{ a.normalized(), Square(0.05) * most };
  for (Id i = 0; i < count; ++i)
  {
    if (const Vec3 b = offsetOf(i); b != a && !b.isZero(0) && rough.Holds(b))
    {
      return FineLine{ CircleTangent(b, a), rough.squaredReach };
    }
  }
  return std::nullopt;
}

} // namespace surfadapt
