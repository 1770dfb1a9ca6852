#include "Core/Base/NearestSearch.h"

#include <unsupported/Eigen/BVH>

#include <numeric>

namespace surfadapt
{

struct NearestSearch::Tree : Eigen::KdBVH<double, 3, Id>
{
};

NearestSearch::NearestSearch(const std::vector<Eigen::AlignedBox3d>& boxes)
  : tree(std::make_unique<Tree>())
{
  std::vector<Id> items(boxes.size());
  std::iota(items.begin(), items.end(), 0);
  tree->init(items.begin(), items.end(), boxes.begin(), boxes.end());
}

NearestSearch::~NearestSearch() = default;

NearestSearch::Hit NearestSearch::Find(
  const Vec3& target, double reach, const std::function<double(Id)>& distanceTo) const
{
  // NOLINTBEGIN(readability-identifier-naming): Eigen's names
  struct Minimizer
  {
    using Scalar = double;

    double minimumOnVolume(const Eigen::AlignedBox3d& box) const
    {
      const double distance = box.exteriorDistance(target);
      return distance <= reach ? distance : std::numeric_limits<double>::infinity();
    }

    double minimumOnObject(Id item)
    {
      if (const double distance = distanceTo(item); distance <= reach && distance < best.distance)
      {
        best = { item, distance };
      }
      return best.distance;
    }

    const Vec3& target;
    double reach;
    const std::function<double(Id)>& distanceTo;
    Hit best;
  };
  // NOLINTEND(readability-identifier-naming)
  Minimizer minimizer{ target, reach, distanceTo, {} };
  Eigen::BVMinimize(static_cast<const Eigen::KdBVH<double, 3, Id>&>(*tree), minimizer);
  return minimizer.best;
}

} // namespace surfadapt
