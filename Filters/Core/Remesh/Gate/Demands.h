#pragma once

#include "Core/Remesh/WorkMesh/Score.h"

namespace surfadapt
{

/// What an operator asks of the triangles that it makes. By default: anything that is valid.
struct Demands
{
  /// The worst triangle may get worse, down to `floor`. A fold has to lessen.
  static Demands KeepAbove(const Score& before, double floor)
  {
    return { std::min(before.Worth(), floor), std::nextafter(before.fold, Score::Real(0)) };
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

  Demands& WithEdgesUpTo(double length)
  {
    maxLength = length;

    return *this;
  }

  /// Triangles that are not folded must be better than this.
  double minQuality = 0;
  double maxFold = 0;
  /// A triangle that is as good as flat keeps this much of the mean ratio of the worst old one.
  double flatFraction = 1;
  /// An edge that is longer already may stay about as long.
  double maxLength = std::numeric_limits<double>::infinity();
  /// The share of the old triangles' excess of tilt that may be left. Infinity allows any tilt.
  double tiltFraction = 1;

  /// For a split, which is the way back into the envelope: if an old triangle is outside, the new
  /// ones may be too.
  bool mayStayOutsideEnvelope = false;
  /// The new triangles cover exactly the old ones, so they are as near to the geometry.
  bool keepsShape = false;
  /// It only divides what there is, so long edges are no new ones.
  bool isSplit = false;
};

} // namespace surfadapt
