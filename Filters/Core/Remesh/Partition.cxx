#include "Core/Remesh/Partition.h"

namespace surfadapt
{
namespace
{

/// In triangles: a patch then fits a second-level cache.
constexpr Id PatchSize = 4096;

class Grower
{
public:
  explicit Grower(const WorkMesh& whole)
    : mesh(whole)
    , result{ std::vector<Id>(whole.TriangleCount(), NoId), 0 }
  {
  }

  void GrowFrom(Id seed)
  {
    std::vector<Id>& patchOf = result.patchOfTriangle;
    if (patchOf[seed] != NoId)
    {
      return;
    }
    const Id patch = result.patchCount;
    Id neighbour = NoId;
    patchOf[seed] = patch;
    members.assign(1, seed);
    for (Id i = 0; i < Count(members) && Count(members) < PatchSize; ++i)
    {
      for (Id h = 3 * members[i]; h < 3 * members[i] + 3; ++h)
      {
        const Id other = TriangleOf(mesh.mates[h]);
        if (patchOf[other] == NoId)
        {
          patchOf[other] = patch;
          members.push_back(other);
        }
        neighbour = patchOf[other] != patch ? patchOf[other] : neighbour;
      }
    }
    Close(neighbour);
  }

  Partition Finish() { return std::move(result); }

private:
  /// A small remnant joins a patch beside it. Small parts that touch none are pooled.
  void Close(Id neighbour)
  {
    if (Count(members) < PatchSize / 3 && (neighbour != NoId || pooled < PatchSize))
    {
      pooled += neighbour == NoId ? Count(members) : 0;
      for (const Id triangle : members)
      {
        result.patchOfTriangle[triangle] = neighbour == NoId ? pool : neighbour;
      }
      return;
    }
    if (Count(members) < PatchSize / 3)
    {
      pool = result.patchCount;
      pooled = Count(members);
    }
    ++result.patchCount;
  }

  const WorkMesh& mesh;
  Partition result;
  std::vector<Id> members;
  Id pool = NoId;
  Id pooled = PatchSize;
};

} // namespace

Partition GrowPatches(const WorkMesh& mesh, const std::vector<Id>& seeds)
{
  if (mesh.TriangleCount() <= 3 * PatchSize / 2)
  {
    return { std::vector<Id>(mesh.TriangleCount(), 0), 1 };
  }
  Grower grower(mesh);
  for (const Id seed : seeds)
  {
    grower.GrowFrom(seed);
  }
  for (Id triangle = 0; triangle < mesh.TriangleCount(); ++triangle)
  {
    grower.GrowFrom(triangle);
  }
  return grower.Finish();
}

} // namespace surfadapt
