#include "Core/Mesh/HalfEdges.h"

#include "Core/Base/Groups.h"

namespace surfadapt
{

std::vector<Id> LinkSiblings(
  const std::vector<Id>& corners, Id pointCount, const Execution& execution)
{
  const Groups byLowerEnd(pointCount,
    execution.Map(Count(corners), [&](Id h) { return std::min(corners[h], corners[Next(h)]); }),
    execution);
  std::vector<Id> siblings;
  execution.Allocate(siblings, Count(corners));
  execution.ForBlocks(pointCount,
    [&](Id begin, Id end)
    {
      std::vector<std::pair<Id, Id>> byUpperEnd;
      for (Id point = begin; point < end; ++point)
      {
        byUpperEnd.clear();
        for (const Id h : byLowerEnd[point])
        {
          byUpperEnd.emplace_back(std::max(corners[h], corners[Next(h)]), h);
        }
        std::sort(byUpperEnd.begin(), byUpperEnd.end());
        for (Id i = 0, first = 0; i < Count(byUpperEnd); ++i)
        {
          const bool isLast =
            i + 1 == Count(byUpperEnd) || byUpperEnd[i + 1].first != byUpperEnd[i].first;
          siblings[byUpperEnd[i].second] = byUpperEnd[isLast ? first : i + 1].second;
          first = isLast ? i + 1 : first;
        }
      }
    });
  return siblings;
}

} // namespace surfadapt
