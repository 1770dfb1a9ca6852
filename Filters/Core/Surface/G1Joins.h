#pragma once

#include "Core/Surface/BezierPatch.h"

namespace surfadapt
{

// Two ways to move the middle points of the row next to an edge so that the patches on its two
// sides have the same tangent plane all along it. Each returns the points for one side.

/// Farin's correction (RR-2462, section 3.3): the least change to both sides. Needs the area
/// condition at both ends. `otherRow` is the neighbour's, in the direction and the origin of
/// `edge`.
InnerPair FarinJoin(const Row& edge, const Row& row, const Row& otherRow);

/// Chiyokura and Kimura's join, which needs only the edge and the unit normals at its ends.
InnerPair ChiyokuraKimuraJoin(
  const Row& edge, const Row& row, const Vec3& startNormal, const Vec3& finishNormal);

} // namespace surfadapt
