#pragma once

#include "Core/Remesh/Gate/Gate.h"

namespace surfadapt
{

inline constexpr Reason LeavesEnvelope{ "take the surface too far from the geometry",
  "Raise MaximumDeviation." };

/// The new triangles are within MaximumDeviation of the geometry.
inline Verdict GuardEnvelope(Cavity& cavity, const Demands& demands, const Workspace& work)
{
  if (!work.context.envelope)
  {
    return {};
  }
  const bool mayBeOutside = demands.mayStayOutsideEnvelope && cavity.worstBefore.isOutsideEnvelope;
  for (Id i = 0; i < Count(cavity.newTriangles); ++i)
  {
    Cavity::NewTriangle& triangle = cavity.newTriangles[i];
    triangle.score.isOutsideEnvelope =
      (!demands.keepsShape || cavity.worstBefore.isOutsideEnvelope) &&
      !work.context.envelope->Holds(triangle.corners);
    if (triangle.score.isOutsideEnvelope && !mayBeOutside)
    {
      return { &LeavesEnvelope, i };
    }
  }
  return {};
}

} // namespace surfadapt
