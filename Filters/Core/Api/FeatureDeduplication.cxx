#include "Core/Api/FeatureDeduplication.h"

#include <array>
#include <set>

namespace surfadapt::api
{
namespace
{

/// The ends of a segment, or the position of a vertex cell.
using Key = std::array<double, 6>;

template <typename Item, typename KeyOf>
void KeepFirsts(std::vector<Item>& items, KeyOf&& keyOf, const Communicator& communicator)
{
  std::vector<Key> keys(items.size());
  std::transform(items.begin(), items.end(), keys.begin(), keyOf);
  std::vector<std::vector<Key>> toHigher(communicator.Size());
  std::fill(toHigher.begin() + communicator.Rank() + 1, toHigher.end(), keys);
  std::set<Key> seen;
  for (const std::vector<Key>& lower : communicator.AllToAll(toHigher))
  {
    seen.insert(lower.begin(), lower.end());
  }
  std::vector<Item> firsts;
  for (Id i = 0; i < Count(items); ++i)
  {
    const bool isFirst = seen.insert(keys[i]).second;
    if (isFirst)
    {
      firsts.push_back(items[i]);
    }
  }
  items = std::move(firsts);
}

} // namespace

void DeduplicateFeatures(
  MappedMesh& mapped, const std::vector<Id>& ownTriangles, const Communicator& communicator)
{
  std::vector<bool> isOwn(mapped.points.size(), false);
  for (const Id t : ownTriangles)
  {
    for (Id corner = 3 * t; corner < 3 * t + 3; ++corner)
    {
      isOwn[mapped.corners[corner]] = true;
    }
  }
  std::vector<Segment>& segments = mapped.segments;
  segments.erase(std::remove_if(segments.begin(), segments.end(),
                   [&](const Segment& s) { return !isOwn[s.from] || !isOwn[s.to]; }),
    segments.end());
  std::vector<VertexCell>& vertexCells = mapped.vertexCells;
  vertexCells.erase(std::remove_if(vertexCells.begin(), vertexCells.end(),
                      [&](const VertexCell& m) { return !isOwn[m.point]; }),
    vertexCells.end());
  const auto keyOf = [&](Id p, const Vec3& rest)
  {
    const Vec3& position = mapped.points[p];
    return Key{ position.x(), position.y(), position.z(), rest.x(), rest.y(), rest.z() };
  };
  KeepFirsts(
    segments, [&](const Segment& s) { return keyOf(s.from, mapped.points[s.to]); }, communicator);
  KeepFirsts(
    vertexCells, [&](const VertexCell& m) { return keyOf(m.point, Vec3::Zero()); }, communicator);
}

} // namespace surfadapt::api
