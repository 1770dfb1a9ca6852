#include "Core/Metric/Gaps.h"

#include "Core/Mesh/OwnTriangles.h"
#include "Core/Mesh/RemoteTriangles.h"

namespace surfadapt
{
namespace
{

/// As a fraction of a triangle: a ray through a point or an edge must not slip between its
/// triangles.
constexpr double RaySlack = 1e-4;

/// What is nearer than this touches.
double TouchingDistance(const SurfaceMesh& mesh)
{
  return std::max(4 * mesh.resolution, 1e-7 * mesh.diagonal);
}

double DistanceAlongRay(
  const TriangleCorners& triangle, const Vec3& origin, const Vec3& direction, double nearest)
{
  const Vec3 normal = AreaVectorOf(triangle);
  const double slope = normal.dot(direction);
  const double distance = normal.dot(triangle[0] - origin) / slope;
  const Vec3 hit = origin + distance * direction;
  bool isHit = distance > nearest;
  for (Id k = 0; k < 3 && isHit; ++k)
  {
    isHit = (triangle[k] - hit).cross(triangle[Next(k)] - hit).dot(normal) >=
      -RaySlack * normal.squaredNorm();
  }
  // A wall that the ray only grazes hides nothing.
  return isHit && Square(slope) > Square(RaySlack) * normal.squaredNorm()
    ? distance
    : std::numeric_limits<double>::infinity();
}

std::vector<CurveGaps::Side> OwnSidesOf(const SurfaceMesh& mesh, const Execution& execution)
{
  std::vector<CurveGaps::Side> sides;
  for (const Id h : execution.Select(Count(mesh.corners),
         [&](Id any)
         {
           return mesh.Has(any, edge::Sharp | edge::Subdomain | edge::Line) &&
             mesh.sharing.OwnsTriangle(TriangleOf(any));
         }))
  {
    const Vec3 inward = mesh.AreaVector(TriangleOf(h)).cross(mesh.EdgeVector(h)).normalized();
    sides.push_back({ mesh.Position(h), mesh.Position(Next(h)), inward });
    if (mesh.Has(h, edge::Boundary))
    {
      sides.push_back({ mesh.Position(h), mesh.Position(Next(h)), -inward });
    }
  }
  return sides;
}

std::vector<TriangleCorners> RemoteWithin(
  const SurfaceMesh& mesh, double reach, const Execution& execution)
{
  if (mesh.sharing.IsWhole())
  {
    return {};
  }
  const std::vector<Id> corners = OwnCorners(mesh, execution);
  return FetchRemoteTriangles({ mesh.points, corners },
    Widened(BoundsOf({ mesh.points, mesh.corners }, execution), reach), *mesh.sharing.communicator,
    execution);
}

} // namespace

WallGaps::WallGaps(const SurfaceMesh& surface, double widest, const Execution& execution)
  : mesh(surface)
  , reach(widest)
  , remote(RemoteWithin(surface, widest, execution))
  , search(execution.Map(mesh.TriangleCount() + Count(remote),
             [&](Id t)
             {
               const Eigen::AlignedBox3d box = BoundsOf(CornersAt(t));
               return Widened(box, RaySlack * box.sizes().maxCoeff());
             }),
      {}, execution)
{
}

TriangleCorners WallGaps::CornersAt(Id t) const
{
  return t < mesh.TriangleCount() ? TriangleView{ mesh.points, mesh.corners }[t]
                                  : remote[t - mesh.TriangleCount()];
}

Gap WallGaps::From(const Vec3& position, const Vec3& normal, TriangleCorners& across) const
{
  Gap gap;
  const double nearest = TouchingDistance(mesh);
  for (const Vec3& direction : { normal, Vec3(-normal) })
  {
    const auto [t, distance] = search.Cast(position, direction, std::min(reach, gap.width),
      [&](Id any) { return DistanceAlongRay(CornersAt(any), position, direction, nearest); });
    if (t != NoId &&
      std::abs(AreaVectorOf(CornersAt(t)).normalized().dot(direction)) > FacingCosine)
    {
      gap = { distance, distance * direction };
      across = CornersAt(t);
    }
  }
  return gap;
}

CurveGaps::CurveGaps(const SurfaceMesh& mesh, double widest, const Execution& execution)
  : reach(widest)
  , nearest(TouchingDistance(mesh))
  , own(OwnSidesOf(mesh, execution))
  , all(mesh.sharing.communicator->AllGather(own))
  , search(execution.Map(Count(all),
             [&](Id i) {
               return BoundsOf({ all[i].from, all[i].to, all[i].to });
             }),
      {}, execution)
{
}

Gap CurveGaps::From(const Side& side, double fraction) const
{
  const Vec3 position = side.from + fraction * (side.to - side.from);
  const auto wayTo = [&](Id i) -> Vec3
  { return FootOnSegment(position, all[i].from, all[i].to) - position; };
  const auto [i, width] = search.Find(position, reach,
    [&](Id any)
    {
      if (all[any].inward.dot(side.inward) > -FacingCosine)
      {
        return Gap().width;
      }
      const Vec3 way = wayTo(any);
      const double distance = way.norm();
      return distance > nearest &&
          std::min(way.dot(side.inward), -way.dot(all[any].inward)) > FacingCosine * distance
        ? distance
        : Gap().width;
    });
  return i == NoId ? Gap() : Gap{ width, wayTo(i) };
}

} // namespace surfadapt
