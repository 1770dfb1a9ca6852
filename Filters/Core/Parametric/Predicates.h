#pragma once

#include "Core/Base/Geometry.h"
#include "Core/Parametric/Surface.h"

namespace surfadapt::parametric
{

/// 1 if a, b, c turn left, -1 if right, and 0 if rounding their coordinates could decide. A sign is
/// therefore certain, and scaling u or v changes no answer.
inline int Orient2d(const Vec2& a, const Vec2& b, const Vec2& c)
{
  const Vec2 ab = b - a;
  const Vec2 ac = c - a;
  const Vec2 span = ab.cwiseAbs() + ac.cwiseAbs();
  const Vec2 scale = a.cwiseAbs() + span;
  const double errorBound = 2e-15 * (scale.x() * span.y() + scale.y() * span.x());
  const double area = Cross(ab, ac);
  return static_cast<int>(area > errorBound) - static_cast<int>(area < -errorBound);
}

inline Box BoxOf(const Vec2& a, const Vec2& b)
{
  return { a.cwiseMin(b), a.cwiseMax(b) };
}

/// Whether the segments ab and cd cross or touch. True if rounding could decide.
inline bool SegmentsMeet(const Vec2& a, const Vec2& b, const Vec2& c, const Vec2& d)
{
  return BoxOf(a, b).intersects(BoxOf(c, d)) && Orient2d(a, b, c) * Orient2d(a, b, d) <= 0 &&
    Orient2d(c, d, a) * Orient2d(c, d, b) <= 0;
}

/// Whether p is in or on the anticlockwise triangle abc. True if rounding could decide.
inline bool TriangleHolds(const Vec2& a, const Vec2& b, const Vec2& c, const Vec2& p)
{
  return BoxOf(a, b).extend(c).contains(p) && Orient2d(a, b, p) >= 0 && Orient2d(b, c, p) >= 0 &&
    Orient2d(c, a, p) >= 0;
}

/// Whether the segment ab has a point in the box. True if rounding could decide.
inline bool SegmentMeetsBox(const Vec2& a, const Vec2& b, const Box& box)
{
  const bool rises = (b.x() > a.x()) == (b.y() > a.y());
  const Vec2 one = box.corner(rises ? Box::TopLeft : Box::BottomLeft);
  const Vec2 other = box.corner(rises ? Box::BottomRight : Box::TopRight);
  return BoxOf(a, b).intersects(box) && Orient2d(a, b, one) * Orient2d(a, b, other) <= 0;
}

/// Exact at both ends, and in a coordinate that the ends share.
inline Vec2 Between(const Vec2& a, const Vec2& b, double fraction)
{
  return fraction < 0.5 ? Vec2(a + fraction * (b - a)) : Vec2(b - (1 - fraction) * (b - a));
}

} // namespace surfadapt::parametric
