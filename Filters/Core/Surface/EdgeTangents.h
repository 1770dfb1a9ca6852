#pragma once

#include "Core/Base/Buffer.h"
#include "Core/Surface/FanNormals.h"

namespace surfadapt
{

/// The cubic curve over a half-edge: its two inner control points, as offsets from the ends that
/// they are next to.
struct EdgeTangents
{
  EdgeTangents() = default;
  EdgeTangents(Vec3 start, Vec3 finish)
    : atStart(std::move(start))
    , atFinish(std::move(finish))
  {
  }

  /// The curve's point at a parameter from 0 to 1, as an offset from its start.
  Vec3 OffsetAt(const Vec3& chord, double t) const
  {
    return t * (3 * (1 - t) * ((1 - t) * atStart + t * atFinish) + t * (3 - 2 * t) * chord);
  }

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
void SetCurveTangents(const SurfaceMesh& mesh, FanNormals& normals, Buffer<EdgeTangents>& tangents,
  const Execution& execution);

/// Sets the other tangents at one fan, in its plane. Returns whether they meet the area condition
/// (RR-2462, section 3.1), which Farin's join needs at both ends of an edge.
bool SetFanTangents(
  const SurfaceMesh& mesh, const FanNormals& normals, Id fan, Buffer<EdgeTangents>& tangents);

} // namespace surfadapt
