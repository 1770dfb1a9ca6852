#include "Core/Parametric/Seams.h"

#include "Core/Mesh/PointMerging.h"

#include <map>

namespace surfadapt::parametric
{
namespace
{

class SeamFinder
{
public:
  explicit SeamFinder(const std::vector<double>& tolerancesToUse)
    : tolerances(tolerancesToUse)
    , widestGap(*std::max_element(tolerances.begin(), tolerances.end()))
  {
  }

  /// Whole sides go first, so that a side which passes through its own corner stays whole.
  std::vector<Seam> Find(const std::vector<Span>& sides) const
  {
    std::vector<Seam> seams;
    std::vector<Span> curves;
    for (const Span& side : sides)
    {
      if (IsPoint(side.curve, tolerances[side.patch]))
      {
        seams.push_back({ { side }, {}, true });
      }
      else
      {
        curves.push_back(side);
      }
    }
    const std::vector<Span> parts = CutAtCorners(MatchInto(seams, curves));
    const std::vector<Span> unmatched = MatchInto(seams, parts);
    const std::size_t firstFree = seams.size();
    for (const Span& free : unmatched)
    {
      // A cut that joined nothing is undone.
      Span* last = seams.size() > firstFree ? &seams.back().spans.front() : nullptr;
      if (last != nullptr && last->patch == free.patch && last->side == free.side &&
        last->curve.to == free.curve.from)
      {
        last->curve.to = free.curve.to;
      }
      else
      {
        seams.push_back({ { free } });
      }
    }
    return seams;
  }

private:
  /// The span as it would run in the seam of `first`, if it belongs there.
  static std::optional<Span> Align(const Span& first, const Span& span, double tolerance)
  {
    const Join join = span.curve.surface->JoinAcross(span.side / 2);
    if (span.patch == first.patch && join != Join::WhereSidesMeet &&
      (join == Join::Never || span.side / 2 != first.side / 2))
    {
      return std::nullopt;
    }
    std::array<CurveOnSurface, 2> ways{ span.curve, span.curve.Part(1, 0) };
    if (join == Join::Twisted)
    {
      std::swap(ways[0], ways[1]);
    }
    for (const bool isInStep : { true, false })
    {
      for (const CurveOnSurface& way : ways)
      {
        if ((isInStep ? AreInStep : Coincide)(first.curve, way, tolerance))
        {
          return Span{ span.patch, span.side, way, isInStep };
        }
      }
    }
    return std::nullopt;
  }

  /// Adds the seams of the spans that meet others, and returns the rest in their order.
  std::vector<Span> MatchInto(std::vector<Seam>& seams, const std::vector<Span>& spans) const
  {
    std::vector<Vec3> ends;
    std::vector<Id> finiteEnds;
    for (Id end = 0; end < 2 * Count(spans); ++end)
    {
      ends.push_back(spans[end / 2].curve.PointAt(end % 2));
      if (ends.back().allFinite())
      {
        finiteEnds.push_back(end);
      }
    }
    DisjointSets locations(Count(ends));
    JoinNearPoints(ends, finiteEnds, widestGap, locations);
    const auto locationsOf = [&](Id i) -> std::pair<Id, Id>
    { return std::minmax(locations.Find(2 * i), locations.Find(2 * i + 1)); };
    // Rivals share their least tolerance, or the two neighbours of a sliver would meet across it.
    std::map<std::pair<Id, Id>, double> toleranceBetween;
    for (Id i = 0; i < Count(spans); ++i)
    {
      double& least = toleranceBetween.try_emplace(locationsOf(i), widestGap).first->second;
      least = std::min(least, tolerances[spans[i].patch]);
    }
    std::vector<Seam> found;
    std::map<std::pair<Id, Id>, std::vector<Id>> foundBetween;
    for (Id i = 0; i < Count(spans); ++i)
    {
      const auto takes = [&](Id seam)
      {
        const std::optional<Span> aligned =
          Align(found[seam].spans.front(), spans[i], toleranceBetween[locationsOf(i)]);
        if (aligned)
        {
          found[seam].spans.push_back(*aligned);
        }
        return aligned.has_value();
      };
      std::vector<Id>& rivals = foundBetween[locationsOf(i)];
      if (std::none_of(rivals.begin(), rivals.end(), takes))
      {
        rivals.push_back(Count(found));
        found.push_back({ { spans[i] } });
      }
    }
    std::vector<Span> unmatched;
    for (const Seam& seam : found)
    {
      if (seam.spans.size() == 1)
      {
        unmatched.push_back(seam.spans.front());
      }
      else
      {
        seams.push_back(seam);
      }
    }
    return unmatched;
  }

  /// The fractions at which a span passes a corner or folds back on itself, with 0 and 1.
  /// `corners` ascend in x.
  std::vector<double> CutsOf(const Span& span, const std::vector<Vec3>& corners) const
  {
    const CurveOnSurface& curve = span.curve;
    const double tolerance = tolerances[span.patch];
    if (AreInStep(curve, curve.Part(1, 0), tolerance))
    {
      return { 0, 0.5, 1 };
    }
    const std::optional<Eigen::AlignedBox3d> box = curve.RoughBounds();
    if (!box)
    {
      return { 0, 1 };
    }
    const double margin = 0.2 * box->diagonal().norm();
    std::vector<double> cuts{ 0, 1 };
    auto corner = std::partition_point(corners.begin(), corners.end(),
      [&](const Vec3& point) { return point.x() < box->min().x() - margin; });
    for (; corner != corners.end() && corner->x() <= box->max().x() + margin; ++corner)
    {
      const auto isCutThere = [&](double f)
      { return (curve.PointAt(f) - *corner).norm() <= 2 * tolerance; };
      if (box->exteriorDistance(*corner) <= margin &&
        std::none_of(cuts.begin(), cuts.end(), isCutThere))
      {
        if (const auto nearest = curve.NearestTo(*corner); nearest.distance <= tolerance)
        {
          cuts.push_back(nearest.fraction);
        }
      }
    }
    std::sort(cuts.begin(), cuts.end());
    return cuts;
  }

  std::vector<Span> CutAtCorners(const std::vector<Span>& spans) const
  {
    std::vector<Vec3> corners;
    for (Id end = 0; end < 2 * Count(spans); ++end)
    {
      if (const Vec3 corner = spans[end / 2].curve.PointAt(end % 2); corner.allFinite())
      {
        corners.push_back(corner);
      }
    }
    std::stable_sort(
      corners.begin(), corners.end(), [](const Vec3& a, const Vec3& b) { return a.x() < b.x(); });
    std::vector<Span> parts;
    for (const Span& span : spans)
    {
      const std::vector<double> cuts = CutsOf(span, corners);
      for (Id i = 1; i < Count(cuts); ++i)
      {
        parts.push_back({ span.patch, span.side, span.curve.Part(cuts[i - 1], cuts[i]) });
      }
    }
    return parts;
  }

  const std::vector<double>& tolerances;
  double widestGap;
};

Id NumberVertices(std::vector<Seam>& seams)
{
  DisjointSets same(2 * Count(seams));
  std::map<std::tuple<Id, double, double>, Id> endAt;
  for (Id end = 0; end < 2 * Count(seams); ++end)
  {
    const Seam& seam = seams[end / 2];
    for (const Span& span : seam.spans)
    {
      const Vec2 uv = span.curve.UvAt(end % 2);
      same.Join(end, endAt.try_emplace({ span.patch, uv.x(), uv.y() }, end).first->second);
    }
    if (seam.isCollapsed)
    {
      same.Join(end, end ^ 1);
    }
  }
  Id count = 0;
  for (Id end = 0; end < 2 * Count(seams); ++end)
  {
    const Id first = same.Find(end);
    seams[end / 2].ends[end % 2] = first == end ? count++ : seams[first / 2].ends[first % 2];
  }
  return count;
}

} // namespace

Seams FindSeams(const std::vector<Patch>& patches, const std::vector<double>& tolerances)
{
  std::vector<Span> sides;
  for (Id p = 0; p < Count(patches); ++p)
  {
    const std::vector<Vec2> c = CornersOf(patches[p].domain);
    const Surface* surface = patches[p].surface;
    sides.insert(sides.end(),
      { { p, 0, { surface, c[0], c[3] } }, { p, 1, { surface, c[1], c[2] } },
        { p, 2, { surface, c[0], c[1] } }, { p, 3, { surface, c[3], c[2] } } });
  }
  Seams result;
  result.seams = SeamFinder(tolerances).Find(sides);
  result.vertexCount = NumberVertices(result.seams);
  result.closedAxes.resize(patches.size());
  for (const Seam& seam : result.seams)
  {
    for (Id i = 1; i < Count(seam.spans); ++i)
    {
      const Span& a = seam.spans[i - 1];
      const Span& b = seam.spans[i];
      result.closedAxes[a.patch][a.side / 2] |= a.patch == b.patch && (a.side ^ 1) == b.side;
    }
  }
  return result;
}

} // namespace surfadapt::parametric
