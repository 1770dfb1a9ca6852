#include "Core/Mesh/PointMerging.h"

#include "Core/Base/Groups.h"

#include <array>
#include <cstring>
#include <unordered_map>

namespace surfadapt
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

std::vector<Id> FirstEqualPoints(const std::vector<Vec3>& points, const Execution& execution)
{
  // Each bin gets a hash table of its own, which stays in the cache.
  const Id binCount = Count(points) / 4096 + 1;
  const Groups bins(binCount,
    execution.Map(Count(points),
      [&](Id p) { return static_cast<Id>((HashOf(points[p]) >> 32) * binCount >> 32); }),
    execution);
  std::vector<Id> firsts;
  execution.Allocate(firsts, Count(points));
  execution.RunTasks(binCount,
    [&](Id bin)
    {
      std::size_t slotCount = 2;
      while (slotCount < 2 * static_cast<std::size_t>(bins[bin].size()))
      {
        slotCount *= 2;
      }
      std::vector<Id> slots(slotCount, NoId);
      for (const Id p : bins[bin])
      {
        firsts[p] = p;
        if (!points[p].allFinite())
        {
          continue;
        }
        std::size_t slot = HashOf(points[p]) & (slotCount - 1);
        while (slots[slot] != NoId && points[slots[slot]] != points[p])
        {
          slot = (slot + 1) & (slotCount - 1);
        }
        firsts[p] = slots[slot] = slots[slot] == NoId ? p : slots[slot];
      }
    });
  return firsts;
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
          if (sets.Join(other->second, p))
          {
            joined = true;
          }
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
