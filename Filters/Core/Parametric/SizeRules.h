#pragma once

#include "Core/Base/Types.h"

#include <limits>

namespace surfadapt::parametric
{

/// What the sizes on a patch have to keep to.
struct SizeRules
{
  /// The edge length at which the normal turns by `normalAngle`, or a triangle sags by `maxSag`;
  /// infinite if nothing limits it.
  double ForCurvature(double curvature) const
  {
    // An equilateral triangle sags by h^2 k / 6, and edges come out up to 1.4 times the size.
    return normalAngle > 0 && curvature > 0
      ? std::max(std::min(normalAngle / curvature, std::sqrt(3 * maxSag / curvature)), smallest)
      : std::numeric_limits<double>::infinity();
  }

  double largest = 0;
  /// Curvature asks for no less.
  double smallest = 0;
  /// In radians; 0 ignores curvature.
  double normalAngle = 0;
  /// How much the size may grow over a unit of distance.
  double growth = 0;
  /// The surface is looked at in cells no longer than this, however large the triangles.
  double longestCell = 0;
  std::int64_t maxTriangles = 0;
  double maxSag = std::numeric_limits<double>::infinity();
};

} // namespace surfadapt::parametric
