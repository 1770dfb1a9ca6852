#pragma once

#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// Whether a turn is larger than the feature angle, both in radians. Turns that equal it, as on a
/// regular octagon at 45 degrees, all count as smooth however they are rounded.
bool ExceedsAngle(double turn, double featureAngle);

/// How much of the turn between two pieces of the given lengths the file's rounding accounts for.
double RoundingTurn(const SurfaceMesh& mesh, double length, double otherLength);

/// A smooth surface cannot stand in for so sharp a crease, except from afar.
inline bool IsKnifeEdge(const SurfaceMesh& mesh, Id halfEdge)
{
  return mesh.DihedralAngle(halfEdge) > Radians(110);
}

/// Flags the edges between two triangles at which the surface turns by more than the angle.
void MarkCreases(SurfaceMesh& mesh, double featureAngle, const Execution& execution);

/// Flags the tips of cones, and those of needles at any angle. Needs the fans.
void MarkTips(SurfaceMesh& mesh, double featureAngle, const Execution& execution);

} // namespace surfadapt
