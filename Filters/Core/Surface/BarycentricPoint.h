#pragma once

#include "Core/Mesh/FeatureLoops.h"

namespace surfadapt
{

/// A location on a mesh: a triangle, and the barycentric weights of its second and third corners.
struct BarycentricPoint
{
  /// The given fraction of the way along a half-edge.
  static BarycentricPoint OnHalfEdge(Id halfEdge, double fraction)
  {
    Vec3 weights = Vec3::Zero();
    weights[halfEdge % 3] = 1 - fraction;
    weights[Next(halfEdge) % 3] = fraction;
    return Of(TriangleOf(halfEdge), weights);
  }
  static BarycentricPoint AtCorner(Id corner) { return OnHalfEdge(corner, 0); }
  static BarycentricPoint AtCentre(Id triangle) { return { triangle, 1.0 / 3, 1.0 / 3 }; }
  static BarycentricPoint Of(Id triangle, const Vec3& weights)
  {
    return { triangle, weights[1], weights[2] };
  }

  Vec3 Weights() const { return { (1 - u) - v, u, v }; }

  Id triangle = NoId;
  double u = 0;
  double v = 0;
};

/// The mesh's point that a location is exactly at, or NoId.
inline Id PointAt(const SurfaceMesh& mesh, const BarycentricPoint& location)
{
  Id k = 0;
  return location.Weights().maxCoeff(&k) == 1 ? mesh.corners[3 * location.triangle + k] : NoId;
}

/// The point of the flat triangle.
inline Vec3 FlatPosition(const SurfaceMesh& mesh, const BarycentricPoint& location)
{
  const Id first = 3 * location.triangle;
  return mesh.Position(first) +
    (location.u * mesh.EdgeVector(first) - location.v * mesh.EdgeVector(first + 2));
}

} // namespace surfadapt
