#include "Core/Parametric/CurveDivision.h"

#include "Core/Base/Geometry.h"

#include <utility>

namespace surfadapt::parametric
{
namespace
{

/// A part of a curve, as two chords.
struct Arc
{
  double Middle() const { return (first + last) / 2; }
  double Length() const { return (middle - start).norm() + (end - middle).norm(); }

  double first;
  double last;
  Vec3 start;
  Vec3 middle;
  Vec3 end;
};

/// Halves a curve until each arc is no longer than longestFor(arc), and visits the arcs in order.
template <typename LongestFor, typename Visit>
void ForArcs(
  const Patch& patch, const CurveOnSurface& curve, LongestFor&& longestFor, Visit&& visit)
{
  const auto arcOf = [&](double first, double last, const Vec3& start, const Vec3& end) {
    return Arc{ first, last, start, patch.PointAt(curve.UvAt((first + last) / 2)), end };
  };
  const double minSpan = std::ldexp(1.0, -Quadtree::DeepestLevel);
  std::vector<Arc> stack{ arcOf(0, 1, patch.PointAt(curve.from), patch.PointAt(curve.to)) };
  while (!stack.empty())
  {
    const Arc arc = stack.back();
    stack.pop_back();
    const double span = arc.last - arc.first;
    if (span > 0.25 || (arc.Length() > longestFor(arc) && span > minSpan))
    {
      stack.push_back(arcOf(arc.Middle(), arc.last, arc.middle, arc.end));
      stack.push_back(arcOf(arc.first, arc.Middle(), arc.start, arc.middle));
    }
    else
    {
      visit(arc);
    }
  }
}

template <typename SizeFor>
void ImposeAlong(
  const Patch& patch, const CurveOnSurface& curve, SizeField& field, SizeFor&& sizeFor)
{
  const SizeRules& rules = field.Rules();
  double size = 0;
  const auto longestFor = [&](const Arc& arc)
  {
    size = std::min(rules.largest, std::max(sizeFor(arc), rules.smallest));
    return std::min(size, rules.longestCell);
  };
  ForArcs(patch, curve, longestFor,
    [&](const Arc& arc)
    {
      if (const Vec2 uv = curve.UvAt(arc.Middle()); size < 0.95 * field.SizeAt(uv))
      {
        field.Impose(uv, size);
      }
    });
}

double SizeForTurn(const Arc& arc, const SizeRules& rules, double tolerance)
{
  const double turn = AngleBetween(arc.middle - arc.start, arc.end - arc.middle);
  return rules.ForCurvature(arc.Length() > tolerance ? 2 * turn / arc.Length() : 0);
}

/// The length of the closed curve along an axis through a point.
double Girth(const Patch& patch, int axis, const Vec2& uv)
{
  constexpr int Cuts = 12;
  CurveOnSurface ring{ patch.surface, uv, uv };
  ring.from[axis] = patch.domain.min()[axis];
  ring.to[axis] = patch.domain.max()[axis];
  double length = 0;
  Vec3 last = ring.PointAt(0);
  for (int i = 1; i <= Cuts; ++i)
  {
    const Vec3 next = ring.PointAt(1.0 * i / Cuts);
    length += (next - std::exchange(last, next)).norm();
  }
  return length;
}

/// A tube needs a few edges round it, or its triangles cut through it. A cone that opens fast has
/// them from its first ring on.
double SizeForGirth(const Patch& patch, int axis, const CurveOnSurface& seam, const Arc& arc)
{
  const double first = Girth(patch, axis, seam.UvAt(arc.first));
  const double last = Girth(patch, axis, seam.UvAt(arc.last));
  const bool isTube = std::abs(last - first) < 2 * arc.Length();
  return isTube ? (first + last) / 2 / EdgesRoundTube : std::numeric_limits<double>::infinity();
}

} // namespace

std::vector<double> Divide(const Patch& patch, const CurveOnSurface& curve,
  const std::function<double(double)>& sizeAt, Id minEdges)
{
  std::vector<double> fractions{ 0 };
  std::vector<double> edgesUpTo{ 0 };
  double size = 0;
  ForArcs(
    patch, curve, [&](const Arc& arc) { return (size = sizeAt(arc.Middle())) / 2; },
    [&](const Arc& arc)
    {
      // Only an arc over a jump is longer than asked for, and no cut can shorten it.
      size = std::max(size, arc.Length());
      fractions.insert(fractions.end(), { arc.Middle(), arc.last });
      edgesUpTo.push_back(edgesUpTo.back() + (arc.middle - arc.start).norm() / size);
      edgesUpTo.push_back(edgesUpTo.back() + (arc.end - arc.middle).norm() / size);
    });
  // Rounding up from 0.3 keeps one edge from being stretched more than two are squeezed.
  const Id count = std::max(minEdges, static_cast<Id>(std::ceil(edgesUpTo.back() - 0.3)));
  std::vector<double> cuts;
  Vec3 previous = patch.PointAt(curve.from);
  if (!(edgesUpTo.back() > 0))
  {
    return cuts;
  }
  for (Id i = 1, k = 1; i < count; ++i)
  {
    const double wanted = edgesUpTo.back() * i / count;
    while (edgesUpTo[k] < wanted)
    {
      ++k;
    }
    const double fraction = (wanted - edgesUpTo[k - 1]) / (edgesUpTo[k] - edgesUpTo[k - 1]);
    const double cut = fractions[k - 1] + fraction * (fractions[k] - fractions[k - 1]);
    const Vec3 point = patch.PointAt(curve.UvAt(cut));
    // Where the surface is all but vertical over (u, v), cuts can fall within rounding, and where
    // it rests between two jumps, on one point.
    if (cut - (cuts.empty() ? 0 : cuts.back()) > 1e-12 && 1 - cut > 1e-12 && point != previous)
    {
      cuts.push_back(cut);
      previous = point;
    }
  }
  return cuts;
}

void ImposeBoundaryShape(
  const Patch& patch, double tolerance, const std::array<bool, 2>& isClosed, SizeField& field)
{
  for (const UvSegment& segment : patch.region.Segments())
  {
    if (segment.isKept)
    {
      continue;
    }
    const CurveOnSurface curve{ patch.surface, segment.from, segment.to };
    ImposeAlong(patch, curve, field,
      [&](const Arc& arc) { return SizeForTurn(arc, field.Rules(), tolerance); });
    for (int axis = 0; axis < 2; ++axis)
    {
      const double seam = patch.domain.min()[axis];
      if (isClosed[axis] && segment.from[axis] == seam && segment.to[axis] == seam)
      {
        ImposeAlong(patch, curve, field,
          [&](const Arc& arc) { return SizeForGirth(patch, axis, curve, arc); });
      }
    }
  }
}

} // namespace surfadapt::parametric
