#include "Core/Surface/Trimming.h"

#include <array>
#include <set>

namespace surfadapt
{
namespace
{

/// The ends of a segment, or the position of a marker.
using Key = std::array<double, 6>;

template <typename Item, typename KeyOf>
void KeepFirsts(std::vector<Item>& items, KeyOf&& keyOf, const Team& team)
{
  std::vector<Key> keys(items.size());
  std::transform(items.begin(), items.end(), keys.begin(), keyOf);
  std::vector<std::vector<Key>> toHigher(team.Size());
  std::fill(toHigher.begin() + team.Rank() + 1, toHigher.end(), keys);
  std::set<Key> seen;
  for (const std::vector<Key>& lower : team.Trade(toHigher))
  {
    seen.insert(lower.begin(), lower.end());
  }
  items.erase(std::remove_if(items.begin(), items.end(),
                [&](const Item& item) { return !seen.insert(keyOf(item)).second; }),
    items.end());
}

} // namespace

void TrimFeatures(PlacedMesh& placed, const std::vector<Id>& ownTriangles, const Team& team)
{
  std::vector<bool> isOwn(placed.points.size(), false);
  for (const Id t : ownTriangles)
  {
    isOwn[placed.corners[3 * t]] = isOwn[placed.corners[3 * t + 1]] =
      isOwn[placed.corners[3 * t + 2]] = true;
  }
  std::vector<Segment>& segments = placed.segments;
  segments.erase(std::remove_if(segments.begin(), segments.end(),
                   [&](const Segment& s) { return !isOwn[s.from] || !isOwn[s.to]; }),
    segments.end());
  std::vector<Marker>& markers = placed.markers;
  markers.erase(std::remove_if(
                  markers.begin(), markers.end(), [&](const Marker& m) { return !isOwn[m.point]; }),
    markers.end());
  const auto keyOf = [&](Id p, const Vec3& rest)
  {
    const Vec3& position = placed.points[p];
    return Key{ position.x(), position.y(), position.z(), rest.x(), rest.y(), rest.z() };
  };
  KeepFirsts(
    segments, [&](const Segment& s) { return keyOf(s.from, placed.points[s.to]); }, team);
  KeepFirsts(
    markers, [&](const Marker& m) { return keyOf(m.point, Vec3::Zero()); }, team);
}

} // namespace surfadapt
