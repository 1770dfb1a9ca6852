#include "Core/Parametric/Region.h"

#include "Core/Parametric/Predicates.h"

namespace surfadapt::parametric
{
namespace
{

std::vector<Stroke> SidesOf(const Box& box)
{
  const std::vector<Vec2> c = CornersOf(box);
  return { { c[0], c[1] }, { c[1], c[2] }, { c[2], c[3] }, { c[3], c[0] } };
}

/// The middle of the part of a stroke that is in a box.
Vec2 MiddleIn(const Stroke& stroke, const Box& box)
{
  double first = 0;
  double last = 1;
  for (int axis = 0; axis < 2; ++axis)
  {
    if (const double run = stroke.to[axis] - stroke.from[axis]; run != 0)
    {
      const double one = (box.min()[axis] - stroke.from[axis]) / run;
      const double other = (box.max()[axis] - stroke.from[axis]) / run;
      first = std::max(first, std::min(one, other));
      last = std::min(last, std::max(one, other));
    }
  }
  return Between(stroke.from, stroke.to, std::clamp((first + last) / 2, 0.0, 1.0));
}

} // namespace

std::vector<Vec2> CornersOf(const Box& box)
{
  return { box.min(), box.corner(Box::BottomRight), box.max(), box.corner(Box::TopLeft) };
}

Region::Region(const Box& domain)
  : strokes(SidesOf(domain))
  , bounds(domain)
  , rows(strokes, 1)
  , isWhole(true)
{
}

Region::Region(std::vector<Stroke> loops)
  : strokes(std::move(loops))
  , bounds(BoundsOf(strokes))
  , rows(strokes, 1)
{
  const Slabs columns(strokes, 0);
  for (Id i = 0; i < Count(strokes); ++i)
  {
    // The ray leaves the stroke as squarely as it can, so that rounding cannot decide.
    Stroke& stroke = strokes[i];
    const Vec2 run = (stroke.to - stroke.from).cwiseQuotient(bounds.sizes());
    const bool isSteep = std::abs(run.y()) > std::abs(run.x());
    const bool rayGoesLeft = isSteep ? run.y() < 0 : run.x() > 0;
    const Vec2 middle = Between(stroke.from, stroke.to, 0.5);
    if ((isSteep ? rows : columns).CrossesOddly(strokes, middle, i) != rayGoesLeft)
    {
      std::swap(stroke.from, stroke.to);
    }
  }
}

bool Region::Contains(const Vec2& uv) const
{
  return isWhole || rows.CrossesOddly(strokes, uv, NoId);
}

std::optional<Vec2> Region::BoundaryPointIn(const Box& box) const
{
  for (Id slab = rows.SlabAt(box.min()); slab <= rows.SlabAt(box.max()); ++slab)
  {
    for (const Id i : rows[slab])
    {
      if (SegmentMeetsBox(strokes[i].from, strokes[i].to, box))
      {
        return MiddleIn(strokes[i], box);
      }
    }
  }
  return std::nullopt;
}

} // namespace surfadapt::parametric
