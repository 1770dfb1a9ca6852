#pragma once

#include "Core/Base/Types.h"

#include <array>

namespace surfadapt
{

/// One side of a joint between two straight pieces, along a curve or in a cut across the surface:
/// the next few straight *legs*, and the turn between each two. Turns of one sign bend one way.
struct Section
{
  static constexpr Id MaxLegs = 4;

  Id legs = 0;
  std::array<double, MaxLegs> lengths{};
  /// At the far end of each leg but the last.
  std::array<double, MaxLegs> turns{};
};

/// How far the tangent of an arc through two legs, with the given turn between them, lies from the
/// one that would bulge them least. Up to 1 they could be neighbouring chords of that arc.
double Unevenness(double turn, double length, double otherLength);

inline bool AreEvenChords(double turn, double length, double otherLength)
{
  return Unevenness(turn, length, otherLength) < 1;
}

/// How many times as long as its neighbour a chord of a smooth curve may be.
constexpr double MaxChordRatio = 3;

/// At how many joints, up to two, a section goes on with a turn as the chords of an arc would.
Id CountArcJoints(const Section& section, double turn);

/// Whether a joint's first leg on one side is a chord of an arc that was divided at random, as by a
/// contour: all the turns in sight are slight and go one way, and several legs are about as long.
bool IsUnevenArc(double turn, const Section& own, const Section& beyond);

/// How far the chords beside a joint would sag if it were read as smooth, at the least.
inline double SagIfSmooth(double turn, double length, double otherLength)
{
  return std::abs(turn) / (4 / length + 4 / otherLength);
}

} // namespace surfadapt
