#include "Core/Parametric/Slabs.h"

namespace surfadapt::parametric
{

Box BoundsOf(const std::vector<UvSegment>& segments)
{
  Box bounds;
  for (const UvSegment& segment : segments)
  {
    bounds.extend(segment.from).extend(segment.to);
  }
  return bounds;
}

Slabs::Slabs(const std::vector<UvSegment>& segments, int axisToCut)
  : axis(axisToCut)
  , members(1 + 2 * static_cast<Id>(std::sqrt(Count(segments))))
{
  const Box bounds = BoundsOf(segments);
  if (!segments.empty() && bounds.sizes()[axis] > 0)
  {
    lowest = bounds.min()[axis];
    slabsPerUnit = SlabCount() / bounds.sizes()[axis];
  }
  for (Id i = 0; i < Count(segments); ++i)
  {
    const Id one = SlabAt(segments[i].from);
    const Id other = SlabAt(segments[i].to);
    for (Id slab = std::min(one, other); slab <= std::max(one, other); ++slab)
    {
      members[slab].push_back(i);
    }
  }
}

Id Slabs::SlabAt(const Vec2& uv) const
{
  return static_cast<Id>(std::clamp((uv[axis] - lowest) * slabsPerUnit, 0.0, SlabCount() - 1.0));
}

bool Slabs::CrossesOddly(
  const std::vector<UvSegment>& segments, const Vec2& start, Id ignored) const
{
  const int along = 1 - axis;
  bool isOdd = false;
  for (const Id i : members[SlabAt(start)])
  {
    const Vec2& a = segments[i].from;
    const Vec2& b = segments[i].to;
    if (i != ignored && (a[axis] > start[axis]) != (b[axis] > start[axis]))
    {
      const double fraction = (start[axis] - a[axis]) / (b[axis] - a[axis]);
      isOdd ^= a[along] + fraction * (b[along] - a[along]) > start[along];
    }
  }
  return isOdd;
}

} // namespace surfadapt::parametric
