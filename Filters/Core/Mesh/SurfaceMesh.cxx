#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

Fans BuildFans(const SurfaceMesh& mesh, EdgeFlags cuts, const Execution& execution)
{
  const Id cornerCount = Count(mesh.corners);
  const Id pointCount = Count(mesh.points);
  Fans fans{ cuts, execution.Map(cornerCount, [](Id) { return NoId; }),
    execution.Map(pointCount, [](Id) { return NoId; }),
    execution.Map(pointCount, [](Id p) { return p; }) };
  const auto startFan = [&](Id corner)
  {
    Id fan = mesh.corners[corner];
    if (fans.firstCorner[fan] != NoId)
    {
      const Id following = fans.nextAtPoint[fan];
      fans.nextAtPoint[fan] = Count(fans.firstCorner);
      fan = Count(fans.firstCorner);
      fans.nextAtPoint.push_back(following);
      fans.firstCorner.push_back(NoId);
    }
    fans.firstCorner[fan] = corner;
    mesh.ForEachCorner(fans, fan, [&](Id member) { fans.ofCorner[member] = fan; });
  };
  // Open fans first: whatever is left then belongs to a closed one, which may start anywhere.
  for (const Id corner : execution.Select(cornerCount, [&](Id h) { return mesh.Has(h, cuts); }))
  {
    startFan(corner);
  }
  // A point's first fan touches nothing that is another point's. Counted from the end, so that
  // zero is none.
  std::vector<std::atomic<Id>> lowestCorners(pointCount);
  execution.ForEach(cornerCount,
    [&](Id corner)
    {
      std::atomic<Id>& lowest = lowestCorners[mesh.corners[corner]];
      for (Id seen = lowest.load(std::memory_order_relaxed); seen < cornerCount - corner &&
           !lowest.compare_exchange_weak(seen, cornerCount - corner);)
      {
      }
    });
  execution.ForEach(pointCount,
    [&](Id p)
    {
      if (fans.firstCorner[p] == NoId)
      {
        startFan(cornerCount - lowestCorners[p]);
      }
    });
  const auto isLeft = [&](Id corner) { return fans.ofCorner[corner] == NoId; };
  for (const Id corner : execution.Select(cornerCount, isLeft))
  {
    if (isLeft(corner))
    {
      startFan(corner);
    }
  }
  return fans;
}

Vec3 AreaWeightedNormal(const SurfaceMesh& mesh, const Fans& division, Id fan)
{
  Vec3 sum = Vec3::Zero();
  mesh.ForEachCorner(division, fan, [&](Id corner) { sum += mesh.AreaVector(TriangleOf(corner)); });
  // The triangles of a crumpled fan may cancel.
  return (sum.isZero(0) ? mesh.AreaVector(TriangleOf(division.firstCorner[fan])) : sum)
    .normalized();
}

std::vector<bool> PointsOnEdges(
  const SurfaceMesh& mesh, EdgeFlags flags, const Execution& execution)
{
  std::vector<bool> isOn(mesh.points.size(), false);
  for (const Id h : execution.Select(Count(mesh.corners), [&](Id h) { return mesh.Has(h, flags); }))
  {
    isOn[mesh.corners[h]] = isOn[mesh.corners[Next(h)]] = true;
  }
  return isOn;
}

void SpreadOverSheets(const SurfaceMesh& mesh, std::vector<Id>& ofTriangles)
{
  std::vector<Id> reached =
    Execution().Select(mesh.TriangleCount(), [&](Id t) { return ofTriangles[t] != NoId; });
  for (Id i = 0; i < Count(reached) && Count(reached) < mesh.TriangleCount(); ++i)
  {
    for (Id h = 3 * reached[i]; h < 3 * reached[i] + 3; ++h)
    {
      if (const Id t = TriangleOf(mesh.siblings[h]);
          !mesh.Has(h, edge::Curve) && ofTriangles[t] == NoId)
      {
        ofTriangles[t] = ofTriangles[reached[i]];
        reached.push_back(t);
      }
    }
  }
}

double SumOverTriangles(
  const SurfaceMesh& mesh, const Execution& execution, const std::function<double(Id)>& term)
{
  return mesh.sharing.communicator->Sum(execution.Sum(
    mesh.TriangleCount(), [&](Id t) { return mesh.sharing.OwnsTriangle(t) ? term(t) : 0; }));
}

double SurfaceArea(const SurfaceMesh& mesh, const Execution& execution)
{
  return SumOverTriangles(mesh, execution, [&](Id t) { return mesh.AreaVector(t).norm() / 2; });
}

} // namespace surfadapt
