#include "Core/Mesh/Rims.h"

namespace surfadapt
{

Rims::Rims(const SurfaceMesh& mesh, const Execution& execution)
{
  std::vector<bool> placed(mesh.corners.size(), false);
  for (const Id first :
    execution.Select(Count(mesh.corners), [&](Id h) { return mesh.Has(h, edge::Curve); }))
  {
    if (placed[first])
    {
      continue;
    }
    Loop loop{ Count(slots), 0, 0.0 };
    for (Id h = first; !placed[h]; h = mesh.sectors.firstCorner[mesh.sectors.ofCorner[Next(h)]])
    {
      placed[h] = true;
      slotOfHalfEdge.emplace_back(h, Count(slots));
      slots.push_back({ h, Count(loops), loop.length, mesh.Chord(h).norm() });
      loop.length += slots.back().length;
    }
    loop.end = Count(slots);
    loops.push_back(loop);
  }
  std::sort(slotOfHalfEdge.begin(), slotOfHalfEdge.end());
}

Id Rims::SlotOf(Id halfEdge) const
{
  return std::lower_bound(slotOfHalfEdge.begin(), slotOfHalfEdge.end(), std::pair(halfEdge, 0))
    ->second;
}

Id Rims::NextSlot(Id slot) const
{
  const Loop& loop = loops[slots[slot].loop];
  return slot + 1 == loop.end ? loop.begin : slot + 1;
}

Id Rims::PreviousSlot(Id slot) const
{
  const Loop& loop = loops[slots[slot].loop];
  return (slot == loop.begin ? loop.end : slot) - 1;
}

double Rims::Distance(const RimPoint& from, const RimPoint& to) const
{
  if (slots[from.slot].loop != slots[to.slot].loop)
  {
    return std::numeric_limits<double>::infinity();
  }
  const double ahead = Coordinate(to) - Coordinate(from);
  return ahead >= 0 ? ahead : ahead + loops[slots[from.slot].loop].length;
}

RimPoint Rims::Advance(const RimPoint& from, double distance) const
{
  const Loop& loop = loops[slots[from.slot].loop];
  double coordinate = Coordinate(from) + distance;
  coordinate -= coordinate >= loop.length ? loop.length : 0;
  const auto beyond = std::upper_bound(slots.begin() + loop.begin + 1, slots.begin() + loop.end,
    coordinate, [](double c, const Slot& slot) { return c < slot.start; });
  const Id slot = static_cast<Id>(beyond - slots.begin()) - 1;
  return { slot, std::clamp((coordinate - slots[slot].start) / slots[slot].length, 0.0, 1.0) };
}

} // namespace surfadapt
