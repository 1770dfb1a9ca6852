#include "Core/Parametric/Trimming.h"

#include "Core/Base/Errors.h"
#include "Core/Base/Geometry.h"
#include "Core/Parametric/Predicates.h"

#include <map>
#include <utility>

namespace surfadapt::parametric
{
namespace
{

constexpr std::int64_t DomainLabel = -1;

[[noreturn]] void ThrowCrossing(std::int64_t one, std::int64_t other, const Vec2& uv)
{
  if (one == other)
  {
    throw InputError("The Boundary's loop at cell ", one, " crosses itself at ", Describe(uv),
      ". Make it a simple loop.");
  }
  throw InputError("The Boundary's loops at cells ", std::min(one, other), " and ",
    std::max(one, other), " cross at ", Describe(uv), ". Move them apart or make them one loop.");
}

/// Calls visit(i, j) at least once for any two segments whose boxes, grown by a margin, overlap.
template <typename Visit>
void ForNearPairs(const std::vector<UvSegment>& segments, const Vec2& margin, Visit&& visit)
{
  std::vector<UvSegment> boxes;
  for (const UvSegment& segment : segments)
  {
    const Box box = BoxOf(segment.from, segment.to);
    boxes.push_back({ box.min() - margin, box.max() + margin });
  }
  const Slabs rows(boxes, 1);
  for (Id slab = 0; slab < rows.SlabCount(); ++slab)
  {
    std::vector<Id> row = rows[slab];
    std::stable_sort(
      row.begin(), row.end(), [&](Id i, Id j) { return boxes[i].from.x() < boxes[j].from.x(); });
    for (auto i = row.begin(); i != row.end(); ++i)
    {
      for (auto j = i + 1; j != row.end() && boxes[*j].from.x() <= boxes[*i].to.x(); ++j)
      {
        if (boxes[*i].from.y() <= boxes[*j].to.y() && boxes[*j].from.y() <= boxes[*i].to.y())
        {
          visit(*i, *j);
        }
      }
    }
  }
}

/// The edges of all loops, in order.
struct LoopEdges
{
  explicit LoopEdges(const Loops& all)
  {
    for (const Loops::Loop& loop : all.loops)
    {
      for (Id i = 0; i < Count(loop.points); ++i)
      {
        const Id from = loop.points[i];
        const Id to = loop.points[(i + 1) % Count(loop.points)];
        ends.emplace_back(from, to);
        segments.push_back({ all.points[from], all.points[to] });
        labels.push_back(loop.label);
      }
    }
  }

  std::vector<std::pair<Id, Id>> ends;
  std::vector<UvSegment> segments;
  std::vector<std::int64_t> labels;
};

/// Puts into each edge the points of other edges that lie on it.
void CutWhereTouched(Loops& all, const Box& domain)
{
  const LoopEdges edges(all);
  std::map<Id, std::map<double, Id>> cuts;
  const auto cutBy = [&](Id edge, Id point)
  {
    const UvSegment& segment = edges.segments[edge];
    const Vec2 run = (segment.to - segment.from).cwiseQuotient(domain.sizes());
    const Vec2 offset = (all.points[point] - segment.from).cwiseQuotient(domain.sizes());
    const double fraction = offset.dot(run) / run.squaredNorm();
    if (point != edges.ends[edge].first && point != edges.ends[edge].second && fraction > 0 &&
      fraction < 1 && (offset - fraction * run).norm() <= all.tolerance / 2)
    {
      cuts[edge][fraction] = point;
    }
  };
  ForNearPairs(edges.segments, all.tolerance * domain.sizes(),
    [&](Id i, Id j)
    {
      cutBy(i, edges.ends[j].first);
      cutBy(j, edges.ends[i].first);
    });
  Id edge = 0;
  for (Loops::Loop& loop : all.loops)
  {
    for (const Id point : std::exchange(loop.points, {}))
    {
      loop.points.push_back(point);
      if (const auto found = cuts.find(edge++); found != cuts.end())
      {
        for (const auto& [fraction, cut] : found->second)
        {
          loop.points.push_back(cut);
        }
      }
    }
  }
}

void RefuseCrossingEdges(const LoopEdges& edges)
{
  ForNearPairs(edges.segments, Vec2::Zero(),
    [&](Id i, Id j)
    {
      const auto& [a, b] = edges.ends[i];
      const auto& [c, d] = edges.ends[j];
      const UvSegment& one = edges.segments[i];
      const UvSegment& other = edges.segments[j];
      if (a != c && a != d && b != c && b != d &&
        SegmentsMeet(one.from, one.to, other.from, other.to))
      {
        const Vec2 run = other.to - other.from;
        const double fraction = Cross(other.from - one.from, run) / Cross(one.to - one.from, run);
        ThrowCrossing(edges.labels[i], edges.labels[j],
          Between(one.from, one.to, fraction > 0 ? std::min(fraction, 1.0) : 0));
      }
    });
}

/// A loop's way through one of its points, as the directions in and out.
struct Passage
{
  double lowAngle;
  double highAngle;
  std::int64_t label;
};

void RefuseCrossingAtPoints(const Loops& all, const Box& domain)
{
  std::vector<std::vector<Passage>> passages(all.points.size());
  for (const Loops::Loop& loop : all.loops)
  {
    const Id count = Count(loop.points);
    for (Id i = 0; i < count; ++i)
    {
      const Vec2& at = all.points[loop.points[i]];
      const auto angleTo = [&](Id k)
      {
        const Vec2 run = (all.points[loop.points[k % count]] - at).cwiseQuotient(domain.sizes());
        return std::atan2(run.y(), run.x());
      };
      const double in = angleTo(i + count - 1);
      const double out = angleTo(i + 1);
      const Passage mine{ std::min(in, out), std::max(in, out), loop.label };
      const auto interleaves = [](const Passage& a, const Passage& b)
      { return a.lowAngle < b.lowAngle && b.lowAngle < a.highAngle && a.highAngle < b.highAngle; };
      for (const Passage& other : passages[loop.points[i]])
      {
        if (interleaves(mine, other) || interleaves(other, mine))
        {
          ThrowCrossing(mine.label, other.label, at);
        }
      }
      passages[loop.points[i]].push_back(mine);
    }
  }
}

/// The edges that are there an odd number of times, in an order that no loop's direction changes.
std::vector<UvSegment> BoundingSegments(const LoopEdges& edges, bool keepsEdges)
{
  std::map<std::array<double, 4>, UvSegment> odd;
  for (Id i = 0; i < Count(edges.segments); ++i)
  {
    UvSegment segment = edges.segments[i];
    segment.isKept = keepsEdges && edges.labels[i] != DomainLabel;
    if (std::pair(segment.to.x(), segment.to.y()) < std::pair(segment.from.x(), segment.from.y()))
    {
      std::swap(segment.from, segment.to);
    }
    const auto [entry, isNew] = odd.try_emplace(
      { segment.from.x(), segment.from.y(), segment.to.x(), segment.to.y() }, segment);
    if (!isNew)
    {
      odd.erase(entry);
    }
  }
  std::vector<UvSegment> segments;
  segments.reserve(odd.size());
  for (const auto& [key, segment] : odd)
  {
    segments.push_back(segment);
  }
  return segments;
}

} // namespace

Region Trim(const Box& domain, const std::vector<Polyline>& polylines, const TrimOptions& options)
{
  if (polylines.empty())
  {
    return Region(domain);
  }
  std::vector<Polyline> given = polylines;
  if (options.cutsHoles)
  {
    given.push_back({ CornersOf(domain), DomainLabel });
    given.back().points.push_back(domain.min());
  }
  Loops loops = CloseLoops(given, domain);
  CutWhereTouched(loops, domain);
  const LoopEdges edges(loops);
  RefuseCrossingEdges(edges);
  RefuseCrossingAtPoints(loops, domain);
  std::vector<UvSegment> segments = BoundingSegments(edges, !options.dividesEdges);
  if (segments.empty())
  {
    throw InputError("The Boundary's loop at cell ", polylines.front().label,
      " encloses no area. Give each loop once, with three or more points that are not in line.");
  }
  return Region(segments);
}

} // namespace surfadapt::parametric
