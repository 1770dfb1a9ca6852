#include "Core/Surface/Overlaps.h"

#include "Core/Base/ClippedTriangle.h"
#include "Core/Base/Groups.h"
#include "Core/Base/Scratch.h"
#include "Core/Mesh/TriangleSearch.h"

#include <unordered_set>

namespace surfadapt
{
namespace
{

using OverlapLists = std::vector<std::vector<Overlaps::Part>>;

/// Of the part of a source triangle that lies right under a new one.
double AreaUnder(const TriangleCorners& above, const TriangleCorners& below)
{
  const Vec3 normal = AreaVectorOf(above);
  if (AreaVectorOf(below).dot(normal) <= 0)
  {
    return 0;
  }
  ClippedTriangle piece{ { below[0] - above[0], below[1] - above[0], below[2] - above[0] }, 3 };
  for (Id k = 0; k < 3; ++k)
  {
    const Vec3 outward = (above[(k + 1) % 3] - above[k]).cross(normal);
    piece.Clip(outward, outward.dot(above[k] - above[0]));
  }
  Vec3 sum = Vec3::Zero();
  for (Id i = 2; i < piece.count; ++i)
  {
    sum += AreaVectorOf({ piece.points[0], piece.points[i - 1], piece.points[i] });
  }
  return sum.norm() / 2;
}

/// A triangle with nothing under it, as where a curve bulges, counts as lying on its nearest.
std::vector<Overlaps::Part> PartsUnder(
  const SurfaceMesh& source, const TriangleCorners& above, Id start)
{
  const double area = AreaVectorOf(above).norm() / 2;
  std::vector<Overlaps::Part> parts;
  Scratch memory;
  std::pmr::vector<Id> reached({ start }, &memory);
  std::pmr::unordered_set<Id> known(&memory);
  known.insert(start);
  for (Id i = 0; i < Count(reached); ++i)
  {
    const Id s = reached[i];
    const double under = AreaUnder(above, TriangleView{ source.points, source.corners }[s]);
    const bool overlaps = under > 1e-14 * std::min(area, source.AreaVector(s).norm());
    if (overlaps)
    {
      parts.push_back({ s, under });
    }
    for (Id h = 3 * s; (overlaps || i == 0) && h < 3 * s + 3; ++h)
    {
      if (!source.Has(h, edge::Curve) && known.insert(TriangleOf(source.siblings[h])).second)
      {
        reached.push_back(TriangleOf(source.siblings[h]));
      }
    }
  }
  return parts.empty() ? std::vector<Overlaps::Part>{ { start, area } } : parts;
}

/// For each source triangle, the sum of its parts on all ranks.
std::vector<double> DealtAreas(const SurfaceMesh& source, const OverlapLists& lists)
{
  std::vector<double> sums(source.TriangleCount(), 0.0);
  for (const std::vector<Overlaps::Part>& parts : lists)
  {
    for (const auto& [s, area] : parts)
    {
      sums[s] += area;
    }
  }
  const Sharing& sharing = source.sharing;
  std::vector<std::vector<std::pair<Id, double>>> toOwners(sharing.communicator->Size());
  for (Id s = 0; s < Count(sharing.trianglesThere); ++s)
  {
    if (!sharing.OwnsTriangle(s) && sharing.trianglesThere[s] != NoId && sums[s] > 0)
    {
      toOwners[sharing.triangleOwners[s]].emplace_back(sharing.trianglesThere[s], sums[s]);
    }
  }
  for (const auto& fromOne : sharing.communicator->AllToAll(toOwners))
  {
    for (const auto& [s, area] : fromOne)
    {
      sums[s] += area;
    }
  }
  for (const auto& [s, sum] : sharing.AskOwners([&](Id own) { return sums[own]; }))
  {
    sums[s] = sum;
  }
  return sums;
}

/// Gives the source triangles that nothing lies over, as outside a chord, to a new one nearby.
void DealOutUncovered(const SurfaceMesh& source, const TriangleView& mesh, OverlapLists& lists,
  const Execution& execution)
{
  const std::vector<double> dealt = DealtAreas(source, lists);
  std::vector<Id> heirs(source.TriangleCount(), NoId);
  for (Id t = 0; t < Count(lists); ++t)
  {
    std::for_each(lists[t].begin(), lists[t].end(),
      [&](const Overlaps::Part& part) { heirs[part.sourceTriangle] = t; });
  }
  SpreadOverSheets(source, heirs);
  std::optional<TriangleSearch> search;
  for (Id s = 0; s < source.TriangleCount() && !lists.empty(); ++s)
  {
    const bool isOwn = source.sharing.OwnsTriangle(s);
    // Several ranks may take it; the scaling then shares it among them.
    if (dealt[s] > 0 || (!isOwn && (heirs[s] == NoId || source.sharing.trianglesThere[s] == NoId)))
    {
      continue;
    }
    if (heirs[s] == NoId && !search)
    {
      search.emplace(mesh, std::vector<TriangleCorners>(), execution);
    }
    const Id t = heirs[s] != NoId ? heirs[s] : search->Nearest(source.Centroid(s)).item;
    lists[t].push_back({ s, source.AreaVector(s).norm() / 2 });
  }
}

} // namespace

Overlaps FindOverlaps(
  const SurfaceMesh& source, const MappedMesh& mapped, const Execution& execution)
{
  const TriangleView mesh{ mapped.points, mapped.corners };
  const TriangleView given{ source.givenPoints.empty() ? source.points : source.givenPoints,
    source.corners };
  OverlapLists lists = execution.Map(mesh.TriangleCount(),
    [&](Id t)
    {
      const Id s = mapped.sourceTriangles[t];
      return source.IsSelected(s) ? PartsUnder(source, mesh[t], s)
                                  : std::vector<Overlaps::Part>{ { s, 1 } };
    });
  DealOutUncovered(source, mesh, lists, execution);
  // Scaling to the new areas and to the old in turn (Sinkhorn) evens out what the projection has
  // missed or counted twice. The old come last, so the integral is exact.
  constexpr Id Rounds = 12;
  for (Id round = 0; round < Rounds; ++round)
  {
    execution.ForEach(Count(lists),
      [&](Id t)
      {
        double sum = 0;
        std::for_each(
          lists[t].begin(), lists[t].end(), [&](const Overlaps::Part& part) { sum += part.area; });
        const double factor = AreaVectorOf(mesh[t]).norm() / (2 * sum);
        std::for_each(
          lists[t].begin(), lists[t].end(), [&](Overlaps::Part& part) { part.area *= factor; });
      });
    std::vector<double> factors = DealtAreas(source, lists);
    execution.ForEach(
      Count(factors), [&](Id s) { factors[s] = AreaVectorOf(given[s]).norm() / (2 * factors[s]); });
    execution.ForEach(Count(lists),
      [&](Id t)
      {
        std::for_each(lists[t].begin(), lists[t].end(),
          [&](Overlaps::Part& part) { part.area *= factors[part.sourceTriangle]; });
      });
  }
  Overlaps overlaps{ { 0 }, {} };
  for (const std::vector<Overlaps::Part>& parts : lists)
  {
    overlaps.parts.insert(overlaps.parts.end(), parts.begin(), parts.end());
    overlaps.starts.push_back(Count(overlaps.parts));
  }
  return overlaps;
}

} // namespace surfadapt
