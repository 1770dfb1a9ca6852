#include "Core/Parametric/Division.h"

#include "Core/Base/Geometry.h"

namespace surfadapt::parametric
{
namespace
{

/// A part of a trace, as two chords.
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

/// Halves a trace until each arc is no longer than longestFor(arc), and visits the arcs in order.
template <typename LongestFor, typename Visit>
void ForArcs(const Patch& patch, const Trace& trace, LongestFor&& longestFor, Visit&& visit)
{
  const auto arcOf = [&](double first, double last, const Vec3& start, const Vec3& end) {
    return Arc{ first, last, start, patch.PointAt(trace.UvAt((first + last) / 2)), end };
  };
  const double shortestShare = std::ldexp(1.0, -Quadtree::DeepestLevel);
  std::vector<Arc> stack{ arcOf(0, 1, patch.PointAt(trace.from), patch.PointAt(trace.to)) };
  while (!stack.empty())
  {
    const Arc arc = stack.back();
    stack.pop_back();
    const double share = arc.last - arc.first;
    if (share > 0.25 || (share > shortestShare && arc.Length() > longestFor(arc)))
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

void ImposeCurvature(const Patch& patch, const Trace& trace, double tolerance, SizeField& field)
{
  const SizeRules& rules = field.Rules();
  const auto sizeFor = [&](const Arc& arc)
  {
    const double turn = AngleBetween(arc.middle - arc.start, arc.end - arc.middle);
    const double curvature = arc.Length() > tolerance ? 2 * turn / arc.Length() : 0;
    return std::min(rules.largest, rules.ForCurvature(curvature));
  };
  ForArcs(
    patch, trace, [&](const Arc& arc) { return std::min(sizeFor(arc), rules.longestCell); },
    [&](const Arc& arc)
    {
      const Vec2 uv = trace.UvAt(arc.Middle());
      if (const double size = sizeFor(arc); size < 0.95 * field.SizeAt(uv))
      {
        field.Impose(uv, size);
      }
    });
}

} // namespace

std::vector<double> Divide(
  const Patch& patch, const Trace& trace, const std::function<double(double)>& sizeAt, Id fewest)
{
  std::vector<double> fractions{ 0 };
  std::vector<double> edgesUpTo{ 0 };
  double size = 0;
  ForArcs(
    patch, trace, [&](const Arc& arc) { return (size = sizeAt(arc.Middle())) / 2; },
    [&](const Arc& arc)
    {
      fractions.insert(fractions.end(), { arc.Middle(), arc.last });
      edgesUpTo.push_back(edgesUpTo.back() + (arc.middle - arc.start).norm() / size);
      edgesUpTo.push_back(edgesUpTo.back() + (arc.end - arc.middle).norm() / size);
    });
  // Rounding up from 0.3 keeps one edge from being stretched more than two are squeezed.
  const Id count = std::max(fewest, static_cast<Id>(std::ceil(edgesUpTo.back() - 0.3)));
  std::vector<double> cuts;
  for (Id i = 1, k = 1; i < count && edgesUpTo.back() > 0; ++i)
  {
    const double wanted = edgesUpTo.back() * i / count;
    while (edgesUpTo[k] < wanted)
    {
      ++k;
    }
    const double share = (wanted - edgesUpTo[k - 1]) / (edgesUpTo[k] - edgesUpTo[k - 1]);
    const double cut = fractions[k - 1] + share * (fractions[k] - fractions[k - 1]);
    // Where the surface is all but vertical over (u, v), cuts can fall within rounding.
    if (cut - (cuts.empty() ? 0 : cuts.back()) > 1e-12 && 1 - cut > 1e-12)
    {
      cuts.push_back(cut);
    }
  }
  return cuts;
}

void ImposeBoundaryCurvature(const Patch& patch, double tolerance, SizeField& field)
{
  for (const Stroke& stroke : patch.region.Strokes())
  {
    if (!stroke.isKept && field.Rules().normalAngle > 0)
    {
      ImposeCurvature(patch, { patch.surface, stroke.from, stroke.to }, tolerance, field);
    }
  }
}

} // namespace surfadapt::parametric
