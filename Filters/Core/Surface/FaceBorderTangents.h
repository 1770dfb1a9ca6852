#pragma once

#include "Core/Mesh/SurfaceMesh.h"

#include <optional>

namespace surfadapt
{

/// The unit direction in which the border between two faces leaves one of the half-edge's points.
/// None if the edge is no such border, or the faces do not tell.
std::optional<Vec3> BorderDirection(const SurfaceMesh& mesh, Id halfEdge, Id point);

/// Whether a half-edge is on the outline of a face whose normal at the half-edge's start is not the
/// given one. Its curve would leave the face if it followed that.
bool ContradictsFace(const SurfaceMesh& mesh, Id halfEdge, const Vec3& normal);

/// The tangent of a straight edge, if the given one differs from that only by rounding and a plane
/// lies at the edge; else the given one. `chord` starts at the tangent's point.
Vec3 StraightenOnPlane(
  const SurfaceMesh& mesh, Id halfEdge, const Vec3& chord, const Vec3& tangent);

} // namespace surfadapt
