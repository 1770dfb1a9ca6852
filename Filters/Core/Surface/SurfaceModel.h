#pragma once

#include "Core/Surface/BarycentricPoint.h"

namespace surfadapt
{

/// A surface at a location.
struct SurfacePoint
{
  Vec3 position;
  /// Derivatives by the location's u and v.
  Vec3 du;
  Vec3 dv;
  /// Of unit length.
  Vec3 normal;
};

/// A curve at a fraction of a half-edge.
struct CurvePoint
{
  Vec3 position;
  /// The derivative by the fraction.
  Vec3 tangent;
};

/// A surface over a mesh: a continuous map from locations to points. Safe to share between threads.
class SurfaceModel
{
public:
  /// The mesh has its features, and outlives the model.
  explicit SurfaceModel(const SurfaceMesh& over)
    : mesh(over)
  {
  }
  virtual ~SurfaceModel() = default;
  SurfaceModel(const SurfaceModel&) = delete;
  SurfaceModel& operator=(const SurfaceModel&) = delete;

  const SurfaceMesh& Mesh() const { return mesh; }

  virtual SurfacePoint Evaluate(const BarycentricPoint& location) const = 0;

  /// For a half-edge on a curve.
  virtual Vec3 CurvePosition(Id halfEdge, double fraction) const
  {
    return Evaluate(BarycentricPoint::OnHalfEdge(halfEdge, fraction)).position;
  }

  virtual CurvePoint CurveAt(Id halfEdge, double fraction) const
  {
    const SurfacePoint point = Evaluate(BarycentricPoint::OnHalfEdge(halfEdge, fraction));
    const Id side = halfEdge % 3;
    return { point.position,
      side == 0     ? point.du
        : side == 1 ? Vec3(point.dv - point.du)
                    : Vec3(-point.dv) };
  }

  /// Where one of the mesh's own points lies.
  virtual Vec3 PointPosition(Id p) const { return mesh.points[p]; }

  /// The unit normal at a corner, or zero where the surface has no tangent plane.
  virtual Vec3 CornerNormal(Id corner) const = 0;

  /// The triangles that define the shape, and a location on them near the given one.
  virtual const SurfaceMesh& Geometry() const { return mesh; }
  virtual BarycentricPoint OnGeometry(const BarycentricPoint& location) const { return location; }

protected:
  const SurfaceMesh& mesh;
};

/// Moves a point of the surface towards the flat triangle, so that a fraction of its bulge is left.
inline void ScaleBulge(
  const SurfaceMesh& mesh, const BarycentricPoint& location, double fraction, SurfacePoint& point)
{
  const Vec3 flat = FlatPosition(mesh, location);
  point.position = flat + fraction * (point.position - flat);
  point.du = fraction * point.du + (1 - fraction) * mesh.EdgeVector(3 * location.triangle);
  point.dv = fraction * point.dv - (1 - fraction) * mesh.EdgeVector(3 * location.triangle + 2);
}

/// The direction of a sum of normals, or the fallback if they cancel.
inline Vec3 MeanNormal(const Vec3& sum, const Vec3& fallback)
{
  return sum.norm() > 1e-3 ? sum.normalized() : fallback;
}

/// One unit normal for a point of the mesh, to shade it with: the mean over its fans.
inline Vec3 PointNormal(const SurfaceModel& surface, Id p)
{
  const SurfaceMesh& mesh = surface.Mesh();
  Vec3 sum = Vec3::Zero();
  mesh.fans.ForEachAtPoint(p,
    [&](Id fan)
    {
      const Vec3 normal = surface.CornerNormal(mesh.fans.firstCorner[fan]);
      sum += normal.isZero(0) ? AreaWeightedNormal(mesh, fan) : normal;
    });
  return MeanNormal(sum, mesh.AreaVector(TriangleOf(mesh.fans.firstCorner[p])).normalized());
}

} // namespace surfadapt
