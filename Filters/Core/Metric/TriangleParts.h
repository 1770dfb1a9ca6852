#pragma once

#include "Core/Mesh/TriangleView.h"
#include "Core/Surface/BarycentricPoint.h"

namespace surfadapt
{

/// A triangle inside one of a mesh's.
struct TrianglePart
{
  /// A fraction of the way from a corner to the centre.
  BarycentricPoint Inset(Id corner, double fraction) const
  {
    return BarycentricPoint::Of(triangle,
      (1 - fraction) * weights[corner] + fraction * (weights[0] + weights[1] + weights[2]) / 3);
  }
  BarycentricPoint Centre() const { return Inset(0, 1); }

  Id triangle;
  /// The barycentric weights of its corners.
  std::array<Vec3, 3> weights;
  TriangleCorners corners;
  /// How often the triangle was halved.
  Id depth;
};

/// Calls needsHalving(part), and where that is true, again for the halves at its longest side.
template <typename NeedsHalving>
void HalveWhile(const TrianglePart& part, NeedsHalving&& needsHalving)
{
  if (!needsHalving(part))
  {
    return;
  }
  const TriangleCorners& p = part.corners;
  Id k = 0;
  Vec3((p[1] - p[0]).squaredNorm(), (p[2] - p[1]).squaredNorm(), (p[0] - p[2]).squaredNorm())
    .maxCoeff(&k);
  for (const Id end : { k, Next(k) })
  {
    TrianglePart half = part;
    half.weights[end] = (part.weights[k] + part.weights[Next(k)]) / 2;
    half.corners[end] = (p[k] + p[Next(k)]) / 2;
    ++half.depth;
    HalveWhile(half, needsHalving);
  }
}

inline TrianglePart WholeTriangle(const SurfaceMesh& mesh, Id t)
{
  return { t, { Vec3::UnitX(), Vec3::UnitY(), Vec3::UnitZ() },
    TriangleView{ mesh.points, mesh.corners }[t], 0 };
}

} // namespace surfadapt
