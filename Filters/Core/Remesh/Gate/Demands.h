#pragma once

#include "Core/Remesh/WorkMesh/Score.h"

namespace surfadapt
{

/// What an operator asks of the triangles that it makes. By default: anything that is valid.
struct Demands
{
  /// The worst triangle may get worse, down to `floor`. A fold may stay, but not deepen.
  static Demands KeepAbove(const Score& before, double floor)
  {
    return { std::min(before.Worth(), floor), before.fold };
  }

  /// The worst triangle gets better by a fraction. So does a fold.
  static Demands Improve(const Score& before, double gain)
  {
    return { (1 + gain) * before.Worth(), (1 - gain) * before.fold };
  }

  Demands& Unfolded()
  {
    maxFold = 0;
    return *this;
  }

  Demands& Strict()
  {
    maxFold = std::nextafter(maxFold, 0.0);
    return *this;
  }

  Demands& WithEdgesUpTo(double length, double stretch = 1)
  {
    maxLength = length;
    maxStretch = stretch;
    return *this;
  }

  /// Triangles that are not folded must be better than this.
  double minQuality = 0;
  double maxFold = 0;
  /// An edge that is longer already may stay so.
  double maxLength = std::numeric_limits<double>::infinity();
  double maxStretch = 1;
  /// For a split, which is the way back into the envelope: if an old triangle is outside, the new
  /// ones may be too.
  bool mayStayOutsideEnvelope = false;
};

} // namespace surfadapt
