#include "Core/Mesh/TJunctions.h"

#include "Core/Base/BoxPairs.h"
#include "Core/Mesh/Repair.h"
#include "Core/Mesh/TriangleView.h"

#include <algorithm>
#include <tuple>

namespace surfadapt
{
namespace
{

struct PointOnEdge
{
  Id halfEdge;
  double fraction;
  Id corner;
};

/// Adds the ends of `other` that lie inside `h`, if the two run along each other.
void AddPointsOn(
  const SurfaceMesh& mesh, Id h, Id other, double tolerance, std::vector<PointOnEdge>& found)
{
  const double length = mesh.EdgeVector(h).norm();
  const Vec3 direction = mesh.EdgeVector(h) / length;
  const auto along = [&](Id corner)
  { return direction.dot(mesh.Position(corner) - mesh.Position(h)); };
  const double start = std::clamp(along(other), 0.0, length);
  const double finish = std::clamp(along(Next(other)), 0.0, length);
  if (std::abs(finish - start) <= 2 * tolerance)
  {
    return;
  }
  for (const double end : { start, finish })
  {
    const Vec3 onOther = mesh.Position(other) +
      mesh.EdgeVector(other) * ((end - along(other)) / (along(Next(other)) - along(other)));
    if ((onOther - mesh.Position(h) - end * direction).norm() > tolerance)
    {
      return;
    }
  }
  for (const Id corner : { other, Next(other) })
  {
    if (along(corner) > tolerance && along(corner) < length - tolerance)
    {
      found.push_back({ h, along(corner) / length, corner });
    }
  }
}

/// By half-edge, and backwards along each.
std::vector<PointOnEdge> FindPointsOnEdges(const SurfaceMesh& mesh, const Execution& execution)
{
  // Doubles often hold points that were once floats.
  const double tolerance = std::clamp(mesh.resolution, 1e-6 * mesh.diagonal, 1e-5 * mesh.diagonal);
  // The two sides of a cusp of the surface are close too, but have only slivers between them.
  const std::vector<Id> open = execution.Select(Count(mesh.corners),
    [&](Id h) { return mesh.siblings[h] == h && mesh.HeightOver(h) > 8 * tolerance; });
  const auto boxOf = [&](Id i)
  {
    const Id h = open[i];
    const Eigen::AlignedBox3d box =
      Widened(Eigen::AlignedBox3d(mesh.Position(h)).extend(mesh.Position(Next(h))), tolerance);
    return GroupedBox{ InUnitCube(box, mesh.box), h, TriangleOf(h) };
  };
  std::vector<PointOnEdge> found;
  ForEachBoxPair(execution.Map(Count(open), boxOf),
    [&](Id a, Id b)
    {
      AddPointsOn(mesh, a, b, tolerance, found);
      AddPointsOn(mesh, b, a, tolerance, found);
      return true;
    });
  std::sort(found.begin(), found.end(),
    [](const PointOnEdge& a, const PointOnEdge& b)
    {
      return std::tuple(a.halfEdge, b.fraction, a.corner) <
        std::tuple(b.halfEdge, a.fraction, b.corner);
    });
  found.erase(std::unique(found.begin(), found.end(),
                [](const PointOnEdge& a, const PointOnEdge& b)
                { return a.halfEdge == b.halfEdge && a.fraction == b.fraction; }),
    found.end());
  return found;
}

} // namespace

Id JoinTJunctions(SurfaceMesh& mesh, const Execution& execution)
{
  const std::vector<PointOnEdge> found = FindPointsOnEdges(mesh, execution);
  std::vector<Id> points;
  for (const auto& [h, fraction, corner] : found)
  {
    points.push_back(mesh.corners[corner]);
    mesh.junctions.push_back({ mesh.sourceCells[TriangleOf(h)], mesh.sourcePoints[corner],
      mesh.sourcePoints[h], mesh.sourcePoints[Next(h)], fraction });
  }
  // A split moves the following side to the new triangle.
  std::array<Id, 3> sides{};
  for (Id i = 0; i < Count(found); ++i)
  {
    const Id t = TriangleOf(found[i].halfEdge);
    if (i == 0 || t != TriangleOf(found[i - 1].halfEdge))
    {
      sides = { 3 * t, 3 * t + 1, 3 * t + 2 };
    }
    const Id h = sides[found[i].halfEdge % 3];
    std::replace(sides.begin(), sides.end(), Next(h), Count(mesh.corners) + 1);
    SplitAt(mesh, h, points[i], mesh.junctions[i].point);
  }
  std::stable_sort(mesh.junctions.begin(), mesh.junctions.end(),
    [](const TJunction& a, const TJunction& b) { return a.cell < b.cell; });
  if (!found.empty())
  {
    Relink(mesh, execution);
  }
  return Count(found);
}

} // namespace surfadapt
