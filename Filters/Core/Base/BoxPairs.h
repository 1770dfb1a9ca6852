#pragma once

#include "Core/Base/Types.h"

#include <functional>

namespace surfadapt
{

/// An item's bounds, and its group. Rounding to floats is monotonic, so it loses no overlap.
struct GroupedBox
{
  Eigen::AlignedBox3f box;
  Id item;
  Id group;
};

/// Single precision then suits any scale.
inline Eigen::AlignedBox3f InUnitCube(
  const Eigen::AlignedBox3d& box, const Eigen::AlignedBox3d& bounds)
{
  const double scale = 1 / std::max(bounds.sizes().maxCoeff(), std::numeric_limits<double>::min());
  return { (scale * (box.min() - bounds.min())).cast<float>(),
    (scale * (box.max() - bounds.min())).cast<float>() };
}

/// Calls visit(a, b) once for each two items of different groups whose boxes touch or overlap,
/// until it returns false. Only where groups come near each other is the search tree built.
void ForEachBoxPair(std::vector<GroupedBox> boxes, const std::function<bool(Id, Id)>& visit);

} // namespace surfadapt
