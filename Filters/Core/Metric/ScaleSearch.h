#pragma once

#include "Core/Base/Types.h"

#include <limits>

namespace surfadapt
{

/// Finds where `excessAt`, the logarithm of a ratio that grows with its argument and at best about
/// as fast, is within `tolerance` of zero: secant steps, kept within a bracket. Its last call was
/// with the result, which is the nearest found if there is no such place.
template <typename ExcessAt>
double SearchScale(double logScale, double tolerance, ExcessAt&& excessAt)
{
  constexpr double Unbounded = std::numeric_limits<double>::infinity();
  constexpr Id MaxSteps = 24;
  Vec2 bracket(-Unbounded, Unbounded);
  Vec2 previous = Vec2::Zero();
  for (Id step = 0;; ++step)
  {
    const double excess = excessAt(logScale);
    if (!(std::abs(excess) > tolerance) || step == MaxSteps)
    {
      return logScale;
    }
    bracket[excess < 0 ? 0 : 1] = logScale;
    const double slope =
      step == 0 ? 1 : std::max(1e-9, (excess - previous[1]) / (logScale - previous[0]));
    previous = Vec2(logScale, excess);
    const double longestStep = std::max(3.0, std::abs(excess));
    logScale -= std::clamp(excess / slope, -longestStep, longestStep);
    if (logScale <= bracket[0] || logScale >= bracket[1])
    {
      logScale = bracket.mean();
    }
  }
}

} // namespace surfadapt
