#include "Core/Base/NearestSearch.h"

#include <algorithm>
#include <array>

namespace surfadapt
{

NearestSearch::NearestSearch(const std::vector<Eigen::AlignedBox3d>& boxes,
  const std::vector<double>& offsets, const Execution& execution)
  : items(boxes.size())
{
  while (4 * leafCount < Count(boxes))
  {
    leafCount *= 2;
  }
  struct Entry
  {
    Vec3 centre;
    Id item;
  };
  std::vector<Entry> entries = execution.Map(Count(boxes),
    [&](Id i) {
      return Entry{ boxes[i].center(), i };
    });
  for (Id width = leafCount; width > 1; width /= 2)
  {
    const auto halve = [&](Id begin, Id end)
    {
      for (Id leaf = begin * width; leaf < end * width; leaf += width)
      {
        const auto first = entries.begin() + Begin(leaf);
        const auto last = entries.begin() + Begin(leaf + width);
        Eigen::AlignedBox3d spread;
        std::for_each(first, last, [&](const Entry& entry) { spread.extend(entry.centre); });
        Id axis = 0;
        spread.sizes().maxCoeff(&axis);
        std::nth_element(first, entries.begin() + Begin(leaf + width / 2), last,
          [axis](const Entry& a, const Entry& b) { return a.centre[axis] < b.centre[axis]; });
      }
    };
    execution.ForBlocks(leafCount / width, halve, 1 + 1024 / width);
  }
  nodes.resize(2 * leafCount);
  execution.ForEach(leafCount,
    [&](Id leaf)
    {
      Node& node = nodes[leafCount + leaf];
      node.leastOffset = std::numeric_limits<double>::infinity();
      for (Id i = Begin(leaf); i < Begin(leaf + 1); ++i)
      {
        items[i] = entries[i].item;
        node.box.extend(boxes[items[i]]);
        node.leastOffset = std::min(node.leastOffset, offsets.empty() ? 0 : offsets[items[i]]);
      }
    });
  for (Id n = leafCount - 1; n > 0; --n)
  {
    nodes[n] = { nodes[2 * n].box.merged(nodes[2 * n + 1].box),
      std::min(nodes[2 * n].leastOffset, nodes[2 * n + 1].leastOffset) };
  }
}

template <typename DistanceToNode>
NearestSearch::Hit NearestSearch::Search(
  DistanceToNode&& distanceToNode, double reach, const DistanceTo& distanceTo) const
{
  Hit best;
  std::array<std::pair<double, Id>, std::numeric_limits<Id>::digits + 1> open;
  open[0] = { items.empty() ? best.distance : distanceToNode(nodes[1]), 1 };
  for (Id count = 1; count > 0;)
  {
    const auto [least, n] = open[--count];
    if (!(least <= reach && least < best.distance))
    {
      continue;
    }
    if (n < leafCount)
    {
      const std::pair left(distanceToNode(nodes[2 * n]), 2 * n);
      const std::pair right(distanceToNode(nodes[2 * n + 1]), 2 * n + 1);
      open[count++] = std::max(left, right);
      open[count++] = std::min(left, right);
      continue;
    }
    for (Id i = Begin(n - leafCount), end = Begin(n - leafCount + 1); i < end; ++i)
    {
      if (const double distance = distanceTo(items[i]);
          distance <= reach && distance < best.distance)
      {
        best = { items[i], distance };
      }
    }
  }
  return best;
}

NearestSearch::Hit NearestSearch::Find(
  const Vec3& target, double reach, const DistanceTo& distanceTo) const
{
  return Search([&](const Node& node)
    { return node.box.exteriorDistance(target) + node.leastOffset; },
    reach, distanceTo);
}

NearestSearch::Hit NearestSearch::Cast(
  const Vec3& origin, const Vec3& direction, double reach, const DistanceTo& distanceTo) const
{
  // Finite, so that a ray in the plane of a box's side gives no NaN.
  const Eigen::Array3d inverse = direction.array().inverse().min(1e100).max(-1e100);
  const auto entryInto = [&](const Node& node)
  {
    const Eigen::Array3d low = (node.box.min() - origin).array() * inverse;
    const Eigen::Array3d high = (node.box.max() - origin).array() * inverse;
    const double entry = std::max(0.0, low.min(high).maxCoeff());
    return entry <= low.max(high).minCoeff() ? entry : std::numeric_limits<double>::infinity();
  };
  return Search(entryInto, reach, distanceTo);
}

} // namespace surfadapt
