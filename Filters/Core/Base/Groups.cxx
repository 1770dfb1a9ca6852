#include "Core/Base/Groups.h"

#include <utility>

namespace surfadapt
{

Groups::Groups(Id groupCount, const std::vector<Id>& groupOfItem, const Execution& execution)
{
  // First into a few hundred bins of consecutive groups, then each bin on its own. Both steps
  // write to few places at a time, however the items are ordered.
  constexpr Id BlockSize = 65536;
  Id shift = 0;
  while ((groupCount >> shift) >= 256)
  {
    ++shift;
  }
  const Id binCount = (groupCount >> shift) + 1;
  const Id itemCount = Count(groupOfItem);
  const Id blockCount = itemCount / BlockSize + 1;
  Eigen::Array<Id, Eigen::Dynamic, Eigen::Dynamic> cursors;
  cursors.setZero(binCount, blockCount);
  const auto forEachItem = [&](auto&& visit)
  {
    execution.ForBlocks(
      itemCount,
      [&](Id begin, Id end)
      {
        Id* own = &cursors(0, begin / BlockSize);
        for (Id item = begin; item < end; ++item)
        {
          visit(item, own[groupOfItem[item] >> shift]);
        }
      },
      BlockSize);
  };
  forEachItem([](Id, Id& cursor) { ++cursor; });
  std::vector<Id> binStarts(binCount + 1, 0);
  for (Id bin = 0; bin < binCount; ++bin)
  {
    binStarts[bin + 1] = binStarts[bin];
    for (Id block = 0; block < blockCount; ++block)
    {
      binStarts[bin + 1] += std::exchange(cursors(bin, block), binStarts[bin + 1]);
    }
  }
  execution.Allocate(items, itemCount);
  forEachItem([&](Id item, Id& cursor) { items[cursor++] = item; });

  execution.Allocate(starts, groupCount + 1);
  execution.ForBlocks(
    binCount,
    [&](Id begin, Id end)
    {
      for (Id bin = begin; bin < end; ++bin)
      {
        const Id first = bin << shift;
        const Id size = std::min(1 << shift, groupCount - first);
        const Id* binned = items.data() + binStarts[bin];
        const std::vector<Id> members(binned, binned + (binStarts[bin + 1] - binStarts[bin]));
        const Groups within(
          size, Count(members), [&](Id i) { return groupOfItem[members[i]] - first; });
        std::transform(within.items.begin(), within.items.end(), items.begin() + binStarts[bin],
          [&](Id i) { return members[i]; });
        std::transform(within.starts.begin(), within.starts.begin() + size, starts.begin() + first,
          [&](Id start) { return binStarts[bin] + start; });
      }
    },
    blockCount == 1 ? binCount : 1);
  starts.back() = itemCount;
}

} // namespace surfadapt
