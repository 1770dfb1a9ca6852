#pragma once

#include "Core/Remesh/Gate/Gate.h"

namespace surfadapt
{

inline constexpr Reason Tilts{ "tilt triangles too far from the surface",
  "Raise MaximumNormalAngle." };

/// The new triangles exceed the bound on the tilt by no more than the old ones, all told.
inline Verdict GuardTilt(Cavity& cavity, const Demands& demands, const Workspace& work)
{
  if (work.tiltBound == nullptr || std::isinf(demands.tiltFraction))
  {
    return {};
  }
  // Fewer triangles would have less excess by their number alone, and undo the splits.
  const double fraction =
    cavity.newTriangles.size() < cavity.oldTriangles.size() ? 0 : demands.tiltFraction;
  double allowed = 0;
  for (const TriangleId t : cavity.oldTriangles)
  {
    allowed += fraction * work.tiltBound->Excess(TiltCosine(work.mesh, t));
  }
  for (Id i = 0; i < Count(cavity.newTriangles); ++i)
  {
    const auto& [a, b, c] = cavity.newTriangles[i].corners;
    allowed -= work.tiltBound->Excess(TiltCosine(*a, *b, *c));
    if (allowed < 0)
    {
      return { &Tilts, i };
    }
  }
  return {};
}

} // namespace surfadapt
