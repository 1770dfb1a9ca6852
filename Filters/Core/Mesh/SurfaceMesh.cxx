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

Vec3 AreaWeightedNormal(const SurfaceMesh& mesh, Id fan)
{
  Vec3 sum = Vec3::Zero();
  mesh.ForEachCorner(
    mesh.fans, fan, [&](Id corner) { sum += mesh.AreaVector(TriangleOf(corner)); });
  return sum.normalized();
}

} // namespace surfadapt
