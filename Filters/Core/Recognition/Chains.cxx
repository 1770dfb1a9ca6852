#include "Core/Recognition/Chains.h"

#include "Core/Base/DisjointSets.h"
#include "Core/Base/Groups.h"
#include "Core/Mesh/AngleFeatures.h"

namespace surfadapt
{

Chains::Chains(const SurfaceMesh& mesh, const std::vector<Id>& edges, double featureAngle)
  : sizes(edges.size(), 0)
{
  const auto pointOf = [&](Id end)
  { return mesh.corners[end % 2 == 0 ? edges[end / 2] : Next(edges[end / 2])]; };
  const auto away = [&](Id end) -> Vec3
  { return mesh.EdgeVector(edges[end / 2]) * (end % 2 == 0 ? 1 : -1); };
  const Groups endsAt(Count(mesh.points), 2 * Count(edges), pointOf);
  DisjointSets sets(Count(edges));
  for (Id end = 0; end < 2 * Count(edges); ++end)
  {
    const IdRange here = endsAt[pointOf(end)];
    if (Count(here) == 2 &&
      !ExceedsAngle(AngleBetween(away(here[0]), -away(here[1])), featureAngle))
    {
      sets.Join(here[0] / 2, here[1] / 2);
    }
  }
  ofEdge = sets.Roots();
  for (Id end = 0; end < 2 * Count(edges); ++end)
  {
    sizes[ofEdge[end / 2]] += end % 2;
    if (Count(endsAt[pointOf(end)]) == 1)
    {
      openEnds.emplace_back(ofEdge[end / 2], pointOf(end));
    }
  }
}

} // namespace surfadapt
