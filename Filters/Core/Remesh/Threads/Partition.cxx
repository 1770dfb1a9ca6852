#include "Core/Remesh/Threads/Partition.h"

namespace surfadapt
{
namespace
{

/// In triangles: a submesh then fits a second-level cache.
constexpr Id SubmeshSize = 4096;
/// The least that one thread partitions on its own, in triangles.
constexpr Id RangeSize = 16 * SubmeshSize;

/// For each triangle, the one that its submesh grew from.
using Roots = IndexedVector<TriangleId, TriangleId>;

/// Grows submeshes within a range of triangles.
class Grower
{
public:
  Grower(const WorkMesh& whole, Roots& allRoots, Id first, Id last)
    : mesh(whole)
    , roots(allRoots)
    , begin(first)
    , end(last)
  {
  }

  /// Grows from the seeds before `middle` that have a neighbour from there on.
  void CoverCut(const std::vector<TriangleId>& seeds, TriangleId middle)
  {
    const auto leadsBeyond = [&](HalfEdgeId h)
    {
      const TriangleId other = TriangleOf(mesh.siblings[h]);
      return !(other < middle) && other < end;
    };
    ForEachSeed(seeds, middle,
      [&](TriangleId t)
      {
        if (!roots[t].IsValid() && AnySide(t, leadsBeyond))
        {
          GrowFrom(t);
        }
      });
  }

  void FillRange(const std::vector<TriangleId>& seeds)
  {
    ForEachSeed(seeds, end, [&](TriangleId t) { GrowFrom(t); });
    for (const TriangleId t : IndexRange<TriangleId>{ begin.Value(), end.Value() })
    {
      GrowFrom(t);
    }
  }

private:
  template <typename Visit>
  void ForEachSeed(const std::vector<TriangleId>& seeds, TriangleId limit, Visit&& visit) const
  {
    std::for_each(std::lower_bound(seeds.begin(), seeds.end(), begin),
      std::lower_bound(seeds.begin(), seeds.end(), limit), visit);
  }

  void GrowFrom(TriangleId seed)
  {
    if (roots[seed].IsValid())
    {
      return;
    }
    TriangleId neighbour;
    roots[seed] = seed;
    members.assign(1, seed);
    for (Id i = 0; i < Count(members) && Count(members) < SubmeshSize; ++i)
    {
      for (const HalfEdgeId h : HalfEdgesOf(members[i]))
      {
        const TriangleId other = TriangleOf(mesh.siblings[h]);
        if (other < begin || !(other < end))
        {
          continue;
        }
        if (!roots[other].IsValid())
        {
          roots[other] = seed;
          members.push_back(other);
        }
        else if (roots[other] != seed)
        {
          neighbour = roots[other];
        }
      }
    }
    // A small remnant joins a submesh beside it.
    if (Count(members) < SubmeshSize / 3)
    {
      const TriangleId root = neighbour.IsValid() ? neighbour : Pool();
      for (const TriangleId t : members)
      {
        roots[t] = root;
      }
    }
  }

  /// Small parts that touch no other are pooled.
  TriangleId Pool()
  {
    if (pooled >= SubmeshSize)
    {
      pool = members[0];
      pooled = 0;
    }
    pooled += Count(members);
    return pool;
  }

  const WorkMesh& mesh;
  Roots& roots;
  TriangleId begin;
  TriangleId end;
  std::vector<TriangleId> members;
  TriangleId pool;
  Id pooled = SubmeshSize;
};

Partition NumberSubmeshes(const Roots& roots, const Execution& execution)
{
  const std::vector<TriangleId> distinct =
    SelectOf(roots.Keys(), execution, [&](TriangleId t) { return roots[t] == t; });
  Partition partition{ {}, Count(distinct) };
  partition.submeshOf.Allocate(Count(roots), execution);
  execution.ForBlocks(Count(roots),
    [&](Id begin, Id end)
    {
      auto found = distinct.begin();
      for (const TriangleId t : IndexRange<TriangleId>{ begin, end })
      {
        if (*found != roots[t])
        {
          found = std::lower_bound(distinct.begin(), distinct.end(), roots[t]);
        }
        partition.submeshOf[t] = static_cast<Id>(found - distinct.begin());
      }
    });
  return partition;
}

} // namespace

Partition GrowSubmeshes(
  const WorkMesh& mesh, const std::vector<TriangleId>& seeds, const Execution& execution)
{
  const Id count = mesh.TriangleCount();
  if (count <= 3 * SubmeshSize / 2)
  {
    return { IndexedVector<TriangleId, Id>(count, 0), 1 };
  }
  Roots roots;
  roots.Allocate(count, execution);
  // Ranges of triangles are compact, since submeshes are stored in the order of their roots. Once
  // the cut between the halves of a range is covered, each half can be filled on its own.
  Id size = count;
  for (; size >= RangeSize; size = (size + 1) / 2)
  {
    execution.ForBlocks(
      count,
      [&](Id begin, Id end)
      { Grower(mesh, roots, begin, end).CoverCut(seeds, TriangleId(begin + (size + 1) / 2)); },
      size);
  }
  execution.ForBlocks(
    count, [&](Id begin, Id end) { Grower(mesh, roots, begin, end).FillRange(seeds); }, size);
  return NumberSubmeshes(roots, execution);
}

} // namespace surfadapt
