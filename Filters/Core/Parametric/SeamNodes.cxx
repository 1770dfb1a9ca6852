#include "Core/Parametric/SeamNodes.h"

#include "Core/Parametric/CurveDivision.h"
#include "Core/Parametric/Loops.h"

namespace surfadapt::parametric
{
namespace
{

/// A stretch of a seam along which a patch's region lies, in fractions of the first span.
struct Stretch
{
  double first;
  double last;
  Id span;
  bool isKept;
};

/// The cuts of one seam, in fractions of its first span.
class SeamDivider
{
public:
  SeamDivider(const Seam& seamToDivide, const std::vector<Patch>& allPatches,
    const std::vector<SizeField>& allFields)
    : seam(seamToDivide)
    , patches(allPatches)
    , fields(allFields)
  {
    for (Id span = 0; span < Count(seam.spans); ++span)
    {
      ReadRegion(span);
    }
    std::sort(stretches.begin(), stretches.end(),
      [](const Stretch& a, const Stretch& b)
      { return std::tie(a.first, a.span) < std::tie(b.first, b.span); });
  }

  /// Without the two ends.
  std::vector<double> Cuts(Id minEdgeCount) const
  {
    std::vector<double> cuts;
    std::vector<Stretch> open;
    auto next = stretches.begin();
    for (auto start = given.begin(), end = std::next(start); end != given.end(); start = end++)
    {
      const double first = start->first;
      const double last = end->first;
      for (; next != stretches.end() && next->first <= first; ++next)
      {
        open.push_back(*next);
      }
      const auto isOver = [&](const Stretch& stretch) { return stretch.last <= first; };
      open.erase(std::remove_if(open.begin(), open.end(), isOver), open.end());
      const auto isKept = [](const Stretch& stretch) { return stretch.isKept; };
      if (!open.empty() && std::none_of(open.begin(), open.end(), isKept))
      {
        const Span& master = seam.spans.front();
        const auto fractionAt = [&](double f) { return first + f * (last - first); };
        const Id minEdges = static_cast<Id>(std::ceil(minEdgeCount * (last - first)));
        for (const double f : Divide(
               patches[master.patch], master.curve.Part(first, last),
               [&](double at) { return SmallestSize(open, fractionAt(at)); }, minEdges))
        {
          cuts.push_back(fractionAt(f));
        }
      }
      cuts.push_back(last);
    }
    cuts.pop_back();
    return cuts;
  }

  /// A point that a span's own region gave is returned exactly as given.
  Vec2 UvOn(Id span, double fraction) const
  {
    if (const auto point = given.find(fraction); point != given.end())
    {
      if (const auto own = point->second.find(span); own != point->second.end())
      {
        return own->second;
      }
    }
    const Span& target = seam.spans[span];
    const CurveOnSurface& master = seam.spans.front().curve;
    return target.curve.UvAt(
      target.isInStep ? fraction : target.curve.NearestTo(master.PointAt(fraction)).fraction);
  }

private:
  double SmallestSize(const std::vector<Stretch>& open, double fraction) const
  {
    double size = std::numeric_limits<double>::infinity();
    for (const Stretch& stretch : open)
    {
      const SizeField& field = fields[seam.spans[stretch.span].patch];
      size = std::min(size, field.SizeAt(UvOn(stretch.span, fraction)));
    }
    return size;
  }

  /// Notes a point of a span's region, and returns its fraction. Points of different spans that
  /// agree to single precision are one.
  double Require(Id span, const Vec2& uv)
  {
    const Span& own = seam.spans[span];
    const int axis = AxisAlong(own.side);
    double fraction =
      (uv[axis] - own.curve.from[axis]) / (own.curve.to[axis] - own.curve.from[axis]);
    if (fraction <= SnapTolerance / 2 || fraction >= 1 - SnapTolerance / 2)
    {
      return fraction < 0.5 ? 0 : 1;
    }
    if (!own.isInStep)
    {
      fraction = seam.spans.front().curve.NearestTo(own.curve.surface->PointAt(uv)).fraction;
    }
    for (auto near = given.lower_bound(fraction - SnapTolerance);
         near != given.end() && near->first <= fraction + SnapTolerance; ++near)
    {
      if (near->second.try_emplace(span, uv).first->second == uv)
      {
        return near->first;
      }
    }
    given[fraction][span] = uv;
    return fraction;
  }

  void ReadRegion(Id span)
  {
    const Span& own = seam.spans[span];
    const Patch& patch = patches[own.patch];
    given[0][span] = own.curve.from;
    given[1][span] = own.curve.to;
    for (const UvSegment& segment : patch.region.Segments())
    {
      if (IsOnSide(patch.domain, own.side, segment.from))
      {
        const double from = Require(span, segment.from);
        if (IsOnSide(patch.domain, own.side, segment.to))
        {
          const double to = Require(span, segment.to);
          stretches.push_back({ std::min(from, to), std::max(from, to), span, segment.isKept });
        }
      }
    }
  }

  const Seam& seam;
  const std::vector<Patch>& patches;
  const std::vector<SizeField>& fields;
  /// The points that the seam must have, each with its (u, v) on the spans that gave it.
  std::map<double, std::map<Id, Vec2>> given;
  std::vector<Stretch> stretches;
};

/// For each seam, the fewest edges with which no two edges have the same ends, and a pole has room
/// for its fan.
std::vector<Id> MinEdgeCounts(const Seams& seams)
{
  std::map<std::pair<Id, Id>, Id> seamsBetween;
  std::vector<bool> isPole(seams.vertexCount);
  for (const Seam& seam : seams.seams)
  {
    ++seamsBetween[std::minmax(seam.ends[0], seam.ends[1])];
    isPole[seam.ends[0]] = isPole[seam.ends[0]] || seam.isCollapsed;
  }
  std::vector<Id> minEdges;
  for (const Seam& seam : seams.seams)
  {
    const auto [a, b] = seam.ends;
    const bool hasDuplicate = seamsBetween[std::minmax(a, b)] > 1;
    minEdges.push_back(a == b || (isPole[a] && isPole[b]) ? 3
        : hasDuplicate || isPole[a] || isPole[b]          ? 2
                                                          : 1);
  }
  return minEdges;
}

} // namespace

SeamNodes PlaceSeamNodes(
  const std::vector<Patch>& patches, const Seams& seams, const std::vector<SizeField>& fields)
{
  SeamNodes seamNodes{ std::vector<SeamNodes::Sides>(patches.size()), seams.vertexCount };
  const auto addNode = [&](const Span& span, const Vec2& uv, Id shared)
  { seamNodes.ofPatch[span.patch][span.side].emplace(uv[AxisAlong(span.side)], shared); };
  const std::vector<Id> minEdges = MinEdgeCounts(seams);
  for (Id i = 0; i < Count(seams.seams); ++i)
  {
    const Seam& seam = seams.seams[i];
    for (const Span& span : seam.spans)
    {
      addNode(span, span.curve.from, seam.ends[0]);
      addNode(span, span.curve.to, seam.ends[1]);
    }
    if (seam.isCollapsed)
    {
      continue;
    }
    const SeamDivider divider(seam, patches, fields);
    for (const double cut : divider.Cuts(minEdges[i]))
    {
      for (Id span = 0; span < Count(seam.spans); ++span)
      {
        addNode(seam.spans[span], divider.UvOn(span, cut), seamNodes.count);
      }
      ++seamNodes.count;
    }
  }
  return seamNodes;
}

} // namespace surfadapt::parametric
