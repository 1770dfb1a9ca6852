#include "Core/Parametric/Slabs.h"

namespace surfadapt::parametric
{

Box BoundsOf(const std::vector<Stroke>& strokes)
{
  Box bounds;
  for (const Stroke& stroke : strokes)
  {
    bounds.extend(stroke.from).extend(stroke.to);
  }
  return bounds;
}

Slabs::Slabs(const std::vector<Stroke>& strokes, int axisToCut)
  : axis(axisToCut)
  , members(1 + 2 * static_cast<Id>(std::sqrt(Count(strokes))))
{
  const Box bounds = BoundsOf(strokes);
  if (!strokes.empty() && bounds.sizes()[axis] > 0)
  {
    lowest = bounds.min()[axis];
    slabsPerUnit = SlabCount() / bounds.sizes()[axis];
  }
  for (Id i = 0; i < Count(strokes); ++i)
  {
    const Id one = SlabAt(strokes[i].from);
    const Id other = SlabAt(strokes[i].to);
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

bool Slabs::CrossesOddly(const std::vector<Stroke>& strokes, const Vec2& start, Id ignored) const
{
  const int along = 1 - axis;
  bool isOdd = false;
  for (const Id i : members[SlabAt(start)])
  {
    const Vec2& a = strokes[i].from;
    const Vec2& b = strokes[i].to;
    if (i != ignored && (a[axis] > start[axis]) != (b[axis] > start[axis]))
    {
      const double fraction = (start[axis] - a[axis]) / (b[axis] - a[axis]);
      isOdd ^= a[along] + fraction * (b[along] - a[along]) > start[along];
    }
  }
  return isOdd;
}

} // namespace surfadapt::parametric
