#pragma once

#include "Core/Base/Geometry.h"
#include "Core/Remesh/WorkMesh/WorkMesh.h"

namespace surfadapt
{

/// The tilt of a triangle is the largest angle between its normal and the surface's at its corners.
/// A corner without a tangent plane has no say.
inline double TiltCosine(const Vertex& a, const Vertex& b, const Vertex& c)
{
  const Vec3 facing = (b.position - a.position).cross(c.position - a.position).normalized();
  const auto cosineAt = [&](const Vertex& v) { return v.HasNormal() ? facing.dot(v.normal) : 1; };
  return std::min({ cosineAt(a), cosineAt(b), cosineAt(c) });
}

inline double TiltCosine(const WorkMesh& mesh, TriangleId t)
{
  const HalfEdgeId h = HalfEdgeOf(t, 0);
  return TiltCosine(mesh.From(h), mesh.To(h), mesh.Apex(h));
}

/// The angle between the surface's normals at two vertices, or 0 if one has none.
inline double TurnBetween(const Vertex& a, const Vertex& b)
{
  return a.HasNormal() && b.HasNormal() ? AngleBetween(a.normal, b.normal) : 0;
}

/// The most that a triangle may tilt.
struct TiltBound
{
  explicit TiltBound(double radians)
    : angle(radians)
    , cosine(std::cos(radians))
  {
  }

  /// By how much a tilt with the given cosine is too large, or 0.
  double Excess(double tiltCosine) const
  {
    return tiltCosine < cosine ? std::acos(std::max(-1.0, tiltCosine)) - angle : 0;
  }

  /// Triangles that have to stay as they are do not count.
  bool IsBrokenBy(const WorkMesh& mesh, TriangleId t) const
  {
    return !mesh.IsRemoved(t) && TiltCosine(mesh, t) < cosine && !mesh.IsPreserved(t);
  }

  double angle;
  double cosine;
};

} // namespace surfadapt
