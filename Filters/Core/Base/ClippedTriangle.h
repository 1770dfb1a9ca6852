#pragma once

#include "Core/Base/Types.h"

#include <array>

namespace surfadapt
{

/// A convex polygon: a triangle, less what three planes cut off.
struct ClippedTriangle
{
  /// Keeps the side on which outward . p is at most `offset`.
  void Clip(const Vec3& outward, double offset)
  {
    std::array<double, 7> heights{};
    for (Id i = 0; i < count; ++i)
    {
      heights[i] = outward.dot(points[i]) - offset;
    }
    const ClippedTriangle whole = *this;
    count = 0;
    for (Id i = 0; i < whole.count && count < 6; ++i)
    {
      const Id j = i + 1 == whole.count ? 0 : i + 1;
      if (heights[i] <= 0)
      {
        points[count++] = whole.points[i];
      }
      if ((heights[i] <= 0) != (heights[j] <= 0))
      {
        points[count++] = whole.points[i] +
          (whole.points[j] - whole.points[i]) * (heights[i] / (heights[i] - heights[j]));
      }
    }
  }

  std::array<Vec3, 7> points;
  Id count;
};

} // namespace surfadapt
