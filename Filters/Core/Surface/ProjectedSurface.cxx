#include "Core/Surface/ProjectedSurface.h"

#include "Core/Base/Errors.h"
#include "Core/Surface/BezierSurface.h"
#include "Core/Surface/FeatureAdoption.h"
#include "Core/Surface/TriangleWalk.h"

#include <utility>

namespace surfadapt
{
namespace
{

/// A location gives a point of the mesh's own smooth surface, and that is projected onto the shape
/// by a walk from the triangle's start there.
class ProjectedSurface : public SurfaceModel
{
public:
  ProjectedSurface(std::unique_ptr<const ClosestPointLocator> found, const SurfaceMesh& over,
    const std::vector<Id>& cornerOf, const Execution& execution)
    : SurfaceModel(over)
    , locator(std::move(found))
    , shape(locator->Surface())
    , own(over, {}, execution)
    , walkStarts(over.TriangleCount())
    , followsCurve(over.corners.size())
    , positions(over.points)
  {
    FindWalkStarts(execution);
    execution.ForEach(
      Count(followsCurve), [&](Id h) { followsCurve[h] = FollowsCurve(h) ? 1 : 0; });
    execution.ForEach(Count(positions), [&](Id p) { positions[p] = Settle(p, cornerOf[p]); });
    KeepTrianglesUnfolded(execution);
  }

  SurfacePoint Evaluate(const BarycentricPoint& location) const override
  {
    SurfacePoint point = own.Evaluate(location);
    const double tolerance = 1e-6 * std::min(point.du.norm(), point.dv.norm()) + mesh.resolution;
    const SurfaceSample foot = Project(shape, walkStarts[location.triangle], point.position,
      Tensor::Isotropic(1), tolerance, edge::Sharp)
                                 .sample;
    point.position = foot.position;
    // A CAD reader's triangles reach over the faces that it has merged away, but do not turn as
    // those do.
    const double cosine = foot.normal.dot(point.normal);
    if (mesh.cadFaces.ofCell.empty() || std::abs(cosine) > std::cos(Radians(30)))
    {
      point.normal = foot.normal * (cosine < 0 ? -1.0 : 1.0);
    }
    return point;
  }

  Vec3 CurvePosition(Id halfEdge, double fraction) const override
  {
    const std::optional<Vec3> onCurve =
      followsCurve[halfEdge] != 0 ? OnShapesCurve(halfEdge, fraction) : std::nullopt;
    return onCurve ? *onCurve : SurfaceModel::CurvePosition(halfEdge, fraction);
  }

  const SurfaceMesh& Geometry() const override { return shape.Mesh(); }
  BarycentricPoint OnGeometry(const BarycentricPoint& location) const override
  {
    return walkStarts[location.triangle].location;
  }

  Vec3 PointPosition(Id p) const override { return positions[p]; }

  Vec3 CornerNormal(Id corner) const override
  {
    if (own.CornerNormal(corner).isZero(0))
    {
      return Vec3::Zero();
    }
    // Just inside the triangle, to be on its side of a crease.
    return Evaluate(BarycentricPoint::Of(TriangleOf(corner),
                      0.97 * BarycentricPoint::AtCorner(corner).Weights().array() + 0.01))
      .normal;
  }

private:
  double SizeOf(Id triangle) const
  {
    return std::max({ mesh.EdgeVector(3 * triangle).norm(),
      mesh.EdgeVector(3 * triangle + 1).norm(), mesh.EdgeVector(3 * triangle + 2).norm() });
  }

  void FindWalkStarts(const Execution& execution)
  {
    // The two meshes may be oriented against each other; a sample of nearest points tells.
    const Id stride = mesh.TriangleCount() / 512 + 1;
    const double agreement = execution.Sum((mesh.TriangleCount() - 1) / stride + 1,
      [&](Id i)
      {
        const SurfacePoint centre = own.Evaluate(BarycentricPoint::AtCentre(i * stride));
        return locator->OnSheet(centre.position, Vec3::Zero(), 0).normal.dot(centre.normal);
      });
    // A one-sided surface is flipped at another place in each, so its normals tell nothing.
    const bool isOriented = execution.All(Count(shape.Mesh().corners),
      [&](Id h) { return !shape.Mesh().Has(h, edge::OrientationFlip); });
    const double sign = !isOriented                       ? 0
      : agreement < -0.25 * mesh.TriangleCount() / stride ? -1
                                                          : 1;
    execution.ForEach(mesh.TriangleCount(),
      [&](Id t)
      {
        const SurfacePoint centre = own.Evaluate(BarycentricPoint::AtCentre(t));
        const auto startNear = [&](const Vec3& p)
        { return locator->OnSheet(p, sign * centre.normal, 0.5 * SizeOf(t)); };
        const auto distanceOf = [&](const SurfaceSample& start)
        { return (start.position - centre.position).norm(); };
        // A patch may bulge past the triangles of a wall that is close before it. A triangle that
        // lies on the shape's own is on the right wall for certain.
        const SurfaceSample ofTriangle = startNear(mesh.Centroid(t));
        const BarycentricPoint under =
          Walk(shape.Mesh(), ofTriangle.location, mesh.Centroid(t), ofTriangle.normal, edge::Sharp)
            .location;
        const bool isOnShape = (FlatPosition(shape.Mesh(), under) - mesh.Centroid(t)).norm() <=
          4 * std::max(mesh.resolution, shape.Mesh().resolution);
        walkStarts[t] = isOnShape ? ofTriangle
                                  : std::min(startNear(centre.position), ofTriangle,
                                      [&](const SurfaceSample& a, const SurfaceSample& b)
                                      { return distanceOf(a) < distanceOf(b); });
        const double distance = distanceOf(walkStarts[t]);
        if (distance > std::max(SizeOf(t), 0.1 * mesh.diagonal))
        {
          throw InputError("Near point ", mesh.pointNumbering.Name(mesh.sourcePoints[3 * t]),
            " the input is ", distance,
            " away from the Geometry. Give a Geometry that covers the same surface, or none.");
        }
      });
  }

  /// A shape has curves that are not sharp only where the tangent faces of a CAD model meet.
  EdgeFlags KindsToFollow(Id h) const
  {
    return mesh.Has(h, edge::Sharp) ? edge::Curve : edge::Subdomain;
  }

  bool FollowsCurve(Id h) const
  {
    // The user's own curves may pass anywhere, so they have to lie right on the shape's.
    const auto endsOnCurve = [&](Id corner)
    {
      return locator->OnCurve(
        mesh.Position(corner), 0.02 * mesh.EdgeVector(h).norm(), edge::Subdomain, Vec3::Zero());
    };
    return (mesh.Has(h, edge::Sharp) ||
             (mesh.Has(h, edge::Curve) && endsOnCurve(h) && endsOnCurve(Next(h)))) &&
      OnShapesCurve(h, 0.5);
  }

  std::optional<Vec3> OnShapesCurve(Id h, double fraction) const
  {
    const auto nearestTo = [&](const Vec3& p)
    {
      return locator->OnCurve(
        p, 0.15 * mesh.EdgeVector(h).norm(), KindsToFollow(h), mesh.EdgeVector(h));
    };
    if (!nearestTo(own.CurvePosition(h, fraction)))
    {
      return std::nullopt;
    }
    // That may be the rim of a wall close by. The walk from the triangle's start stays on its own.
    return nearestTo(Evaluate(BarycentricPoint::OnHalfEdge(h, fraction)).position);
  }

  Vec3 Settle(Id p, Id shapeCorner) const
  {
    if (mesh.PointHas(p, point::Fixed))
    {
      return mesh.points[p];
    }
    const Id ofFan = mesh.fans.firstCorner[p];
    const Id ofSector = mesh.sectors.firstCorner[p];
    return shapeCorner != NoId
      ? shape.PointPosition(shapeCorner)
      : CurvePosition(
          followsCurve[ofFan] == 0 && followsCurve[ofSector] != 0 ? ofSector : ofFan, 0);
  }

  /// Points whose projection would flatten or turn a triangle stay where they were.
  void KeepTrianglesUnfolded(const Execution& execution)
  {
    const auto isSpoilt = [&](Id t)
    {
      const Id* p = &mesh.corners[3 * t];
      const Vec3 before = mesh.AreaVector(t);
      const Vec3 after =
        (positions[p[1]] - positions[p[0]]).cross(positions[p[2]] - positions[p[0]]);
      return after.dot(before) < 0.1 * before.squaredNorm();
    };
    // Projections differ in their last digits from piece to piece, so each point's owner decides.
    const Sharing& sharing = mesh.sharing;
    std::vector<Id> moved = execution.Select(
      sharing.IsWhole() ? 0 : Count(positions), [&](Id p) { return sharing.OwnsPoint(p); });
    do
    {
      execution.Report(0);
      sharing.Publish(moved, positions);
      moved.clear();
      for (const Id t : execution.Select(mesh.TriangleCount(), isSpoilt))
      {
        for (const Id p : { mesh.corners[3 * t], mesh.corners[3 * t + 1], mesh.corners[3 * t + 2] })
        {
          if (sharing.OwnsPoint(p) && positions[p] != mesh.points[p])
          {
            positions[p] = mesh.points[p];
            moved.push_back(p);
          }
        }
      }
    } while (sharing.communicator->Any(!moved.empty()));
  }

  std::unique_ptr<const ClosestPointLocator> locator;
  const SurfaceModel& shape;
  BezierSurface own;
  std::vector<SurfaceSample> walkStarts;
  /// For each half-edge, whether it runs along a curve of the shape.
  std::vector<std::uint8_t> followsCurve;
  std::vector<Vec3> positions;
};

} // namespace

std::unique_ptr<SurfaceModel> ProjectOnto(
  const SurfaceModel& shape, SurfaceMesh& mesh, double featureAngle, const Execution& execution)
{
  auto locator = std::make_unique<const ClosestPointLocator>(shape);
  const std::vector<Id> cornerOf = AdoptFeatures(mesh, *locator, featureAngle, execution);
  return std::make_unique<ProjectedSurface>(std::move(locator), mesh, cornerOf, execution);
}

} // namespace surfadapt
