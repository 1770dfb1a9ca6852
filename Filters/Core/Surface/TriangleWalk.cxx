#include "Core/Surface/TriangleWalk.h"

#include "Core/Base/Geometry.h"

#include <array>

namespace surfadapt
{
namespace
{

/// Weights this far below zero still count as inside, so a target on an edge ends the walk.
constexpr double WeightSlack = 1e-9;

/// Barycentric weights as seen along a direction, times the area seen.
Vec3 SeenAreas(const SurfaceMesh& mesh, Id triangle, const Vec3& target, const Vec3& direction)
{
  const Vec3 toTarget = target - mesh.Position(3 * triangle);
  const Vec3 second = mesh.EdgeVector(3 * triangle);
  const Vec3 third = -mesh.EdgeVector(3 * triangle + 2);
  const Vec3 across = direction.cross(toTarget);
  const double u = across.dot(third);
  const double v = -across.dot(second);
  return { second.cross(third).dot(direction) - u - v, u, v };
}

BarycentricPoint Clamped(Id triangle, const Vec3& areas)
{
  const Vec3 inside = areas.cwiseMax(0.0);
  return BarycentricPoint::Of(triangle, inside / inside.sum());
}

/// The report's descent (4.2): visits the nearest triangles first until that stops helping. It
/// goes round the concave walls at which a straight walk stops.
WalkResult Descend(const SurfaceMesh& mesh, Id start, const Vec3& target, EdgeFlags walls)
{
  struct Visit
  {
    BarycentricPoint location;
    double distance;
    bool expanded;
  };
  constexpr Id MaxVisits = 96;
  constexpr Id Patience = 12;
  std::array<Visit, MaxVisits> visits{};
  Id count = 0;
  const auto add = [&](Id triangle)
  {
    const auto isSame = [triangle](const Visit& v) { return v.location.triangle == triangle; };
    if (count < MaxVisits && std::none_of(visits.begin(), visits.begin() + count, isSame))
    {
      const BarycentricPoint location = NearestInTriangle(mesh, triangle, target);
      visits[count++] = { location, (FlatPosition(mesh, location) - target).squaredNorm(), false };
    }
  };
  add(start);
  Id best = 0;
  for (Id idle = 0; idle < Patience; ++idle)
  {
    Id nearest = NoId;
    for (Id i = 0; i < count; ++i)
    {
      if (!visits[i].expanded && (nearest == NoId || visits[i].distance < visits[nearest].distance))
      {
        nearest = i;
      }
    }
    if (nearest == NoId)
    {
      break;
    }
    if (visits[nearest].distance < visits[best].distance)
    {
      best = nearest;
      idle = 0;
    }
    visits[nearest].expanded = true;
    const Id triangle = visits[nearest].location.triangle;
    for (Id h = 3 * triangle; h < 3 * triangle + 3; ++h)
    {
      if (!mesh.Has(h, walls))
      {
        add(TriangleOf(mesh.siblings[h]));
      }
    }
  }
  const BarycentricPoint& location = visits[best].location;
  bool atWall = false;
  for (Id corner = 3 * location.triangle; corner < 3 * location.triangle + 3; ++corner)
  {
    const double weight = location.Weights()[corner % 3];
    const Id sector = mesh.sectors.ofCorner[corner];
    atWall = atWall || (weight < WeightSlack && mesh.Has(Next(corner), walls)) ||
      (weight > 1 - WeightSlack && mesh.Has(mesh.sectors.firstCorner[sector], walls));
  }
  return { location, !atWall };
}

/// The half-edge through which the line from `origin` to the target leaves the triangle.
Id ExitOf(const SurfaceMesh& mesh, Id triangle, const Vec3& areas, const Vec3& origin,
  const Vec3& target, const Vec3& direction)
{
  Id lowest = 0;
  Id highest = 0;
  areas.minCoeff(&lowest);
  areas.maxCoeff(&highest);
  if (areas[3 - lowest - highest] >= 0)
  {
    return Next(3 * triangle + lowest);
  }
  // The target is beyond both edges at one corner; the line passes on one side of it.
  const Id corner = 3 * triangle + highest;
  const bool cornerIsLeft =
    (target - origin).cross(mesh.Position(corner) - origin).dot(direction) > 0;
  return cornerIsLeft ? Previous(corner) : corner;
}

} // namespace

Vec3 WeightsInPlane(const SurfaceMesh& mesh, Id triangle, const Vec3& target)
{
  const Vec3 areas = SeenAreas(mesh, triangle, target, mesh.AreaVector(triangle));
  return areas / areas.sum();
}

BarycentricPoint NearestInTriangle(const SurfaceMesh& mesh, Id triangle, const Vec3& target)
{
  const Vec3 weights = WeightsInPlane(mesh, triangle, target);
  if (weights.minCoeff() >= 0)
  {
    return BarycentricPoint::Of(triangle, weights);
  }
  BarycentricPoint nearest = BarycentricPoint::AtCentre(triangle);
  double minimum = std::numeric_limits<double>::infinity();
  for (Id h = 3 * triangle; h < 3 * triangle + 3; ++h)
  {
    const double fraction = NearestOnSegment(target, mesh.Position(h), mesh.Position(Next(h)));
    const double distance =
      (mesh.Position(h) - target + fraction * mesh.EdgeVector(h)).squaredNorm();
    if (distance < minimum)
    {
      minimum = distance;
      nearest = BarycentricPoint::OnHalfEdge(h, fraction);
    }
  }
  return nearest;
}

WalkResult Walk(const SurfaceMesh& mesh, const BarycentricPoint& start, const Vec3& target,
  Vec3 direction, EdgeFlags walls)
{
  Id triangle = start.triangle;
  Vec3 origin = Vec3::Zero();
  // A triangle noted at every power of two steps reveals any cycle (Brent).
  Id landmark = NoId;
  for (std::uint32_t step = 0; triangle != landmark; ++step)
  {
    Vec3 areas = SeenAreas(mesh, triangle, target, direction);
    if (!(areas.sum() > 0))
    {
      direction = mesh.AreaVector(triangle).normalized();
      areas = SeenAreas(mesh, triangle, target, direction);
    }
    if (!(areas.sum() > 0))
    {
      break;
    }
    if (areas.minCoeff() >= -WeightSlack * areas.sum())
    {
      return { Clamped(triangle, areas), true };
    }
    if (step == 0)
    {
      // Just inside the triangle, so that a start at a corner has a side to leave by.
      origin = FlatPosition(
        mesh, BarycentricPoint::Of(triangle, 0.99 * start.Weights().array() + 0.01 / 3));
    }
    const Id exit = ExitOf(mesh, triangle, areas, origin, target, direction);
    if (mesh.Has(exit, walls))
    {
      break;
    }
    landmark = (step & (step - 1)) == 0 ? triangle : landmark;
    triangle = TriangleOf(mesh.siblings[exit]);
  }
  return Descend(mesh, triangle, target, walls);
}

} // namespace surfadapt
