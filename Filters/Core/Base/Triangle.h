#pragma once

#include "Core/Base/Geometry.h"

#include <array>
#include <optional>

namespace surfadapt
{

/// A triangle in space, to measure distances to.
class Triangle
{
public:
  Triangle(const Vec3& a, const Vec3& b, const Vec3& c)
    : corners{ a, b, c }
    , normal((b - a).cross(c - a).normalized())
  {
    for (Id k = 0; k < 3; ++k)
    {
      outwards[k] = (corners[(k + 1) % 3] - corners[k]).cross(normal);
    }
  }

  const Vec3& operator[](Id k) const { return corners[k]; }
  const Vec3& Normal() const { return normal; }

  double SquaredDistance(const Vec3& p) const
  {
    double outside = std::numeric_limits<double>::infinity();
    bool isInside = true;
    for (Id k = 0; k < 3; ++k)
    {
      const Vec3& a = corners[k];
      const Vec3& b = corners[(k + 1) % 3];
      if (outwards[k].dot(p - a) >= 0)
      {
        isInside = false;
        outside = std::min(outside, (p - a - NearestOnSegment(p, a, b) * (b - a)).squaredNorm());
      }
    }
    return isInside ? Square(normal.dot(p - corners[0])) : outside;
  }

  /// The nearest point. The triangle may be a segment or a point.
  Vec3 Foot(const Vec3& p) const
  {
    std::optional<Vec3> foot;
    for (Id k = 0; k < 3; ++k)
    {
      if (outwards[k].dot(p - corners[k]) >= 0)
      {
        const Vec3 onSide = FootOnSegment(p, corners[k], corners[(k + 1) % 3]);
        foot = foot && (*foot - p).squaredNorm() < (onSide - p).squaredNorm() ? *foot : onSide;
      }
    }
    return foot.value_or(p - normal.dot(p - corners[0]) * normal);
  }

private:
  std::array<Vec3, 3> corners;
  Vec3 normal;
  std::array<Vec3, 3> outwards;
};

} // namespace surfadapt
