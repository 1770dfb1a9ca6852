#pragma once

#include "Core/Mesh/Rims.h"

namespace surfadapt
{

/// A place on a mesh: a triangle, and the barycentric weights of its second and third corners.
struct Place
{
  /// The given fraction of the way along a half-edge.
  static Place OnHalfEdge(Id halfEdge, double fraction)
  {
    Vec3 weights = Vec3::Zero();
    weights[halfEdge % 3] = 1 - fraction;
    weights[Next(halfEdge) % 3] = fraction;
    return Of(TriangleOf(halfEdge), weights);
  }
  static Place AtCorner(Id corner) { return OnHalfEdge(corner, 0); }
  static Place AtCentre(Id triangle) { return { triangle, 1.0 / 3, 1.0 / 3 }; }
  static Place Of(Id triangle, const Vec3& weights) { return { triangle, weights[1], weights[2] }; }

  Vec3 Weights() const { return { (1 - u) - v, u, v }; }

  Id triangle = NoId;
  double u = 0;
  double v = 0;
};

/// The point of the flat triangle.
inline Vec3 FlatPosition(const SurfaceMesh& mesh, const Place& place)
{
  const Id first = 3 * place.triangle;
  return mesh.Position(first) + (place.u * mesh.Chord(first) - place.v * mesh.Chord(first + 2));
}

} // namespace surfadapt
