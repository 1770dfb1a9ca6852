#include "Core/Mesh/SurfaceMesh.h"

#include <numeric>

namespace surfadapt
{

Fans BuildFans(const SurfaceMesh& mesh, Flags cuts)
{
  Fans fans;
  fans.cuts = cuts;
  fans.ofCorner.assign(mesh.corners.size(), NoId);
  fans.firstCorner.assign(mesh.points.size(), NoId);
  fans.nextAtPoint.resize(mesh.points.size());
  std::iota(fans.nextAtPoint.begin(), fans.nextAtPoint.end(), 0);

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
  for (Id corner = 0; corner < Count(mesh.corners); ++corner)
  {
    if (mesh.Has(corner, cuts))
    {
      startFan(corner);
    }
  }
  for (Id corner = 0; corner < Count(mesh.corners); ++corner)
  {
    if (fans.ofCorner[corner] == NoId)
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

double SumOverTriangles(
  const SurfaceMesh& mesh, const Execution& execution, const std::function<double(Id)>& term)
{
  return mesh.sharing.team->Sum(execution.Sum(
    mesh.TriangleCount(), [&](Id t) { return mesh.sharing.OwnsTriangle(t) ? term(t) : 0; }));
}

double SurfaceArea(const SurfaceMesh& mesh, const Execution& execution)
{
  return SumOverTriangles(mesh, execution, [&](Id t) { return mesh.AreaVector(t).norm() / 2; });
}

} // namespace surfadapt
