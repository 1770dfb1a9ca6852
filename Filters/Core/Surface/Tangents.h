#pragma once

#include "Core/Surface/FanNormals.h"

namespace surfadapt
{

/// The cubic curve over a half-edge: its two inner control points, as offsets from the ends that
/// they are next to.
struct EdgeTangents
{
  Vec3 atStart;
  Vec3 atFinish;
};

/// The offset along a unit direction that makes the cubic over a chord follow a circular arc.
inline Vec3 ArcTangent(const Vec3& direction, const Vec3& chord)
{
  const double length = chord.norm();
  return direction * (2 * length / (3 * (1 + std::max(0.0, direction.dot(chord) / length))));
}

/// Sets the tangents of the half-edges on curves, so that each curve is smooth between its
/// corners. Turns the normals beside sharp curves until the tangents lie in their planes.
void SetCurveTangents(const SurfaceMesh& mesh, FanNormals& normals,
  std::vector<EdgeTangents>& tangents, const Execution& execution);

/// Sets the other tangents, in the planes of their fans. Returns for each fan whether it meets the
/// area condition (RR-2462, section 3.1), which Farin's join needs at both ends of an edge.
std::vector<std::uint8_t> SetFanTangents(const SurfaceMesh& mesh, const FanNormals& normals,
  std::vector<EdgeTangents>& tangents, const Execution& execution);

} // namespace surfadapt
