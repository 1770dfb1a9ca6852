#include "Core/Remesh/Partition.h"

namespace surfadapt
{
namespace
{

/// In triangles: a patch then fits a second-level cache.
constexpr Id PatchSize = 4096;

/// Grows patches within a range of triangles. Each is named by the triangle that it grew from.
class Grower
{
public:
  Grower(const WorkMesh& whole, std::vector<Id>& names, Id first, Id last)
    : mesh(whole)
    , patchOf(names)
    , begin(first)
    , end(last)
  {
  }

  /// Grows from the seeds before `middle` that have a neighbour from there on.
  void CoverSeam(const std::vector<Id>& seeds, Id middle)
  {
    const auto isBeyond = [&](Id sibling)
    { return TriangleOf(sibling) >= middle && TriangleOf(sibling) < end; };
    ForEachSeed(seeds, middle,
      [&](Id t)
      {
        if (patchOf[t] == NoId &&
          std::any_of(&mesh.siblings[3 * t], &mesh.siblings[3 * t] + 3, isBeyond))
        {
          GrowFrom(t);
        }
      });
  }

  void FillRange(const std::vector<Id>& seeds)
  {
    ForEachSeed(seeds, end, [&](Id t) { GrowFrom(t); });
    for (Id triangle = begin; triangle < end; ++triangle)
    {
      GrowFrom(triangle);
    }
  }

private:
  template <typename Visit>
  void ForEachSeed(const std::vector<Id>& seeds, Id limit, Visit&& visit) const
  {
    std::for_each(std::lower_bound(seeds.begin(), seeds.end(), begin),
      std::lower_bound(seeds.begin(), seeds.end(), limit), visit);
  }

  void GrowFrom(Id seed)
  {
    if (patchOf[seed] != NoId)
    {
      return;
    }
    Id neighbour = NoId;
    patchOf[seed] = seed;
    members.assign(1, seed);
    for (Id i = 0; i < Count(members) && Count(members) < PatchSize; ++i)
    {
      for (Id h = 3 * members[i]; h < 3 * members[i] + 3; ++h)
      {
        const Id other = TriangleOf(mesh.siblings[h]);
        if (other < begin || other >= end)
        {
          continue;
        }
        if (patchOf[other] == NoId)
        {
          patchOf[other] = seed;
          members.push_back(other);
        }
        neighbour = patchOf[other] != seed ? patchOf[other] : neighbour;
      }
    }
    if (Count(members) < PatchSize / 3)
    {
      Absorb(neighbour);
    }
  }

  /// A small remnant joins a patch beside it. Small parts that touch none are pooled.
  void Absorb(Id neighbour)
  {
    if (neighbour == NoId)
    {
      pool = pooled < PatchSize ? pool : members[0];
      pooled = (pooled < PatchSize ? pooled : 0) + Count(members);
    }
    for (const Id triangle : members)
    {
      patchOf[triangle] = neighbour == NoId ? pool : neighbour;
    }
  }

  const WorkMesh& mesh;
  std::vector<Id>& patchOf;
  Id begin;
  Id end;
  std::vector<Id> members;
  Id pool = NoId;
  Id pooled = PatchSize;
};

} // namespace

Partition GrowPatches(
  const WorkMesh& mesh, const std::vector<Id>& seeds, const Execution& execution)
{
  const Id count = mesh.TriangleCount();
  if (count <= 3 * PatchSize / 2)
  {
    return { std::vector<Id>(count, 0), 1 };
  }
  std::vector<Id> patchOf = execution.Map(count, [](Id) { return NoId; });
  // Ranges of triangles are compact, since patches are stored in the order of their names. Once
  // the seam between the halves of a range is covered, each half can be filled on its own.
  Id rangeSize = count;
  for (; rangeSize >= 16 * PatchSize; rangeSize = (rangeSize + 1) / 2)
  {
    execution.ForBlocks(
      count,
      [&](Id begin, Id end)
      { Grower(mesh, patchOf, begin, end).CoverSeam(seeds, begin + (rangeSize + 1) / 2); },
      rangeSize);
  }
  execution.ForBlocks(
    count, [&](Id begin, Id end) { Grower(mesh, patchOf, begin, end).FillRange(seeds); },
    rangeSize);
  const std::vector<Id> names = execution.Select(count, [&](Id t) { return patchOf[t] == t; });
  execution.ForBlocks(count,
    [&](Id begin, Id end)
    {
      for (Id t = begin, number = 0; t < end; ++t)
      {
        if (names[number] != patchOf[t])
        {
          number = static_cast<Id>(
            std::lower_bound(names.begin(), names.end(), patchOf[t]) - names.begin());
        }
        patchOf[t] = number;
      }
    });
  return { std::move(patchOf), Count(names) };
}

} // namespace surfadapt
