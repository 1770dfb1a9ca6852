#pragma once

#include "Core/Base/Types.h"

#include <functional>
#include <memory>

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

  explicit NearestSearch(const std::vector<Eigen::AlignedBox3d>& boxes);
  ~NearestSearch();
  NearestSearch(const NearestSearch&) = delete;
  NearestSearch& operator=(const NearestSearch&) = delete;

  /// The nearest item within `reach`, if any. `distanceTo` may rule an item out with infinity.
  Hit Find(const Vec3& target, double reach, const std::function<double(Id)>& distanceTo) const;

private:
  struct Tree;
  std::unique_ptr<Tree> tree;
};

} // namespace surfadapt
