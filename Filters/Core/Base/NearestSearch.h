#pragma once

#include "Core/Base/Execution.h"

#include <Eigen/Geometry>
#include <functional>
#include <limits>
#include <vector>

namespace surfadapt
{

/// Finds the nearest of many items, each inside a box. Safe to query from several threads.
class NearestSearch
{
public:
  struct Hit
  {
    Id item = NoId;
    double distance = std::numeric_limits<double>::infinity();
  };

  using DistanceTo = std::function<double(Id)>;

  /// If there are `offsets`, an item is at least that much further away than its box. Eigen's tree
  /// cannot prune by those.
  explicit NearestSearch(const std::vector<Eigen::AlignedBox3d>& boxes,
    const std::vector<double>& offsets = {}, const Execution& execution = {});

  /// The nearest item within `reach`, if any. `distanceTo` may rule an item out with infinity.
  Hit Find(const Vec3& target, double reach, const DistanceTo& distanceTo) const;

  /// The same along a ray with a unit direction.
  Hit Cast(
    const Vec3& origin, const Vec3& direction, double reach, const DistanceTo& distanceTo) const;

private:
  struct Node
  {
    Eigen::AlignedBox3d box;
    double leastOffset = 0;
  };

  template <typename DistanceToNode>
  Hit Search(DistanceToNode&& distanceToNode, double reach, const DistanceTo& distanceTo) const;

  /// Of a leaf's items.
  Id Begin(Id leaf) const
  {
    return static_cast<Id>(static_cast<std::int64_t>(leaf) * Count(items) / leafCount);
  }

  std::vector<Id> items;
  /// A power of two. Node n has the children 2n and 2n + 1, and the leaves come last.
  Id leafCount = 1;
  std::vector<Node> nodes;
};

} // namespace surfadapt
