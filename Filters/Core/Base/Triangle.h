#pragma once

#include "Core/Base/Geometry.h"

#include <array>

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

private:
  std::array<Vec3, 3> corners;
  Vec3 normal;
  std::array<Vec3, 3> outwards;
};

} // namespace surfadapt
