#pragma once

#include "Core/Base/Types.h"

#include <limits>

namespace surfadapt
{

/// What is known of a triangle, or the worst of each value over several.
struct Score
{
  using Real = double;
  static constexpr Real Infinite = std::numeric_limits<Real>::infinity();

  static Score OfQuality(double quality) { return { static_cast<Real>(quality), 0, false }; }
  static Score OfFold(double fold) { return { 0, static_cast<Real>(fold), false }; }
  /// Without an area, a triangle faces no way at all.
  static Score Degenerate() { return OfFold(Infinite); }

  bool IsFolded() const { return fold > 0; }
  bool IsDegenerate() const { return fold == Infinite; }

  /// The quality that a replacement has to match: none, if the triangle cannot stay anyway.
  double Worth() const { return isOutsideEnvelope ? 0 : quality; }

  bool IsBetterThan(const Score& other) const
  {
    return fold != other.fold ? fold < other.fold : Worth() > other.Worth();
  }

  void TakeWorst(const Score& other)
  {
    quality = std::min(quality, other.quality);
    fold = std::max(fold, other.fold);
    isOutsideEnvelope = isOutsideEnvelope || other.isOutsideEnvelope;
  }

  /// From 1 (equilateral in the metric) down to 0 (flat, or folded); see TriangleQuality.
  Real quality = 1;
  /// 0 if it faces the way the surface does, and else how far it is from that.
  Real fold = 0;
  /// Whether it is further from the geometry than MaximumDeviation.
  bool isOutsideEnvelope = false;
};

} // namespace surfadapt
