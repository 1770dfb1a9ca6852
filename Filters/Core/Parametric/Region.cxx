#include "Core/Parametric/Region.h"

#include "Core/Parametric/Predicates.h"

namespace surfadapt::parametric
{
namespace
{

std::vector<UvSegment> SidesOf(const Box& box)
{
  const std::vector<Vec2> c = CornersOf(box);
  return { { c[0], c[1] }, { c[1], c[2] }, { c[2], c[3] }, { c[3], c[0] } };
}

/// The middle of the part of a segment that is in a box.
Vec2 MiddleIn(const UvSegment& segment, const Box& box)
{
  double first = 0;
  double last = 1;
  for (int axis = 0; axis < 2; ++axis)
  {
    if (const double run = segment.to[axis] - segment.from[axis]; run != 0)
    {
      const double one = (box.min()[axis] - segment.from[axis]) / run;
      const double other = (box.max()[axis] - segment.from[axis]) / run;
      first = std::max(first, std::min(one, other));
      last = std::min(last, std::max(one, other));
    }
  }
  return Between(segment.from, segment.to, std::clamp((first + last) / 2, 0.0, 1.0));
}

} // namespace

std::vector<Vec2> CornersOf(const Box& box)
{
  return { box.min(), box.corner(Box::BottomRight), box.max(), box.corner(Box::TopLeft) };
}

Region::Region(const Box& domain)
  : segments(SidesOf(domain))
  , bounds(domain)
  , rows(segments, 1)
  , isWhole(true)
{
}

Region::Region(const std::vector<UvSegment>& loops)
  : Region(loops, BoundsOf(loops), RoundingMargin)
{
}

Region::Region(std::vector<UvSegment> loops, const Box& meshBounds, double cellMargin)
  : segments(std::move(loops))
  , bounds(meshBounds)
  , margin(cellMargin)
  , rows(segments, 1)
{
  const Slabs columns(segments, 0);
  for (Id i = 0; i < Count(segments); ++i)
  {
    // The ray leaves the segment as squarely as it can, so that rounding cannot decide.
    UvSegment& segment = segments[i];
    const Vec2 run = (segment.to - segment.from).cwiseQuotient(bounds.sizes());
    const bool isSteep = std::abs(run.y()) > std::abs(run.x());
    const bool rayGoesLeft = isSteep ? run.y() < 0 : run.x() > 0;
    const Vec2 middle = Between(segment.from, segment.to, 0.5);
    if ((isSteep ? rows : columns).CrossesOddly(segments, middle, i) != rayGoesLeft)
    {
      std::swap(segment.from, segment.to);
    }
  }
}

bool Region::Contains(const Vec2& uv) const
{
  return isWhole || rows.CrossesOddly(segments, uv, NoId);
}

std::optional<Vec2> Region::BoundaryPointIn(const Box& box) const
{
  for (Id slab = rows.SlabAt(box.min()); slab <= rows.SlabAt(box.max()); ++slab)
  {
    for (const Id i : rows[slab])
    {
      if (SegmentMeetsBox(segments[i].from, segments[i].to, box))
      {
        return MiddleIn(segments[i], box);
      }
    }
  }
  return std::nullopt;
}

} // namespace surfadapt::parametric
