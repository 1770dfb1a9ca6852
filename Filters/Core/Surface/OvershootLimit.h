#pragma once

#include "Core/Surface/FanNormals.h"

namespace surfadapt
{

// An edge *rises* by the distance of its far end from the tangent plane, and its curve bulges by a
// quarter of that. Where the points are no even sample of a smooth surface, a normal is a guess,
// and a long edge turns its error into a bulge. There an edge may rise only about as much as the
// triangles at both its ends are seen to bend.

/// From 0 to 1: how far the normal of a fan is a guess. Outside an export it is none if a fit with
/// points to spare has checked it and no edge is far longer than those opposite. Else the edges
/// must rise by no more than that, keep within an exporter's tolerance, and leave the tangent
/// planes at their two ends at like angles, as on a smooth surface.
double NormalUncertainty(
  const SurfaceMesh& mesh, const FanNormals& normals, Id fan, bool isChecked);

/// Says by how much to shorten the tangents at one fan. The surface stays G1, and the bend stays
/// near the point.
class RiseLimit
{
public:
  RiseLimit(const SurfaceMesh& surface, const FanNormals& normals, Id fan);

  /// For the half-edge that starts at one of the fan's corners.
  double Shortening(Id corner) const;

private:
  const SurfaceMesh& mesh;
  Vec3 normal;
  double uncertainty;
  double ownHingeDepth;
};

} // namespace surfadapt
