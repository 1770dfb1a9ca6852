#include "Core/Mesh/PointMerging.h"

#include <array>
#include <cstring>
#include <unordered_map>

namespace surfadapt
{
namespace
{

std::uint64_t HashOf(const Vec3& position)
{
  std::uint64_t hash = 0;
  for (Id axis = 0; axis < 3; ++axis)
  {
    const double unsignedZero = position[axis] + 0.0;
    std::uint64_t bits = 0;
    std::memcpy(&bits, &unsignedZero, sizeof bits);
    hash = (hash ^ bits ^ (bits >> 32)) * 0x9E3779B97F4A7C15ULL;
    hash ^= hash >> 29;
  }
  return hash;
}

} // namespace

void JoinEqualPoints(
  const std::vector<Vec3>& points, const std::vector<Id>& chosen, DisjointSets& sets)
{
  std::size_t slotCount = 2;
  while (slotCount < 2 * chosen.size())
  {
    slotCount *= 2;
  }
  std::vector<Id> slots(slotCount, NoId);
  for (const Id p : chosen)
  {
    std::size_t slot = HashOf(points[p]) & (slotCount - 1);
    while (slots[slot] != NoId && points[slots[slot]] != points[p])
    {
      slot = (slot + 1) & (slotCount - 1);
    }
    if (slots[slot] == NoId)
    {
      slots[slot] = p;
    }
    else
    {
      sets.Join(slots[slot], p);
    }
  }
}

bool JoinNearPoints(const std::vector<Vec3>& points, const std::vector<Id>& chosen,
  double tolerance, DisjointSets& sets)
{
  // Bins are much wider than the tolerance, so that most points have one bin to look into.
  const double binWidth = 16 * tolerance;
  const auto binOf = [binWidth](const Vec3& p) -> Vec3 { return (p / binWidth).array().round(); };
  std::unordered_multimap<std::uint64_t, Id> bins(chosen.size());
  bool joined = false;
  for (const Id p : chosen)
  {
    const std::array<Vec3, 2> reach = { binOf(points[p].array() - tolerance),
      binOf(points[p].array() + tolerance) };
    bool isNew = true;
    for (Id k = 0; k < 8; ++k)
    {
      const Eigen::Array3i upper(k & 1, (k >> 1) & 1, k >> 2);
      if ((upper == 1 && reach[0].array() == reach[1].array()).any())
      {
        continue;
      }
      const auto [first, last] = bins.equal_range(HashOf((upper == 1).select(reach[1], reach[0])));
      for (auto other = first; other != last; ++other)
      {
        if ((points[other->second] - points[p]).norm() <= tolerance)
        {
          joined = sets.Join(other->second, p) || joined;
          isNew = false;
        }
      }
    }
    if (isNew)
    {
      bins.emplace(HashOf(binOf(points[p])), p);
    }
  }
  return joined;
}

} // namespace surfadapt
