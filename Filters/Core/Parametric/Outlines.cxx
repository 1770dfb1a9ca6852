#include "Core/Parametric/Outlines.h"

#include "Core/Parametric/CurveDivision.h"
#include "Core/Parametric/SeamNodes.h"

#include <utility>

namespace surfadapt::parametric
{
namespace
{

class OutlineDrawer
{
public:
  OutlineDrawer(
    const Patch& patchToDraw, const SeamNodes::Sides& itsSides, const SizeField& itsField)
    : patch(patchToDraw)
    , sides(itsSides)
    , field(itsField)
  {
  }

  Outline Draw()
  {
    for (const UvSegment& segment : patch.region.Segments())
    {
      Id from = PointAt(segment.from);
      const Id end = PointAt(segment.to);
      for (const Vec2& uv : PointsWithin(segment))
      {
        const Id to = PointAt(uv);
        const Id shared = outline.points[to].shared;
        // A given point stands for the seam node that it is within rounding of.
        if (to != from && to != end &&
          (shared == NoId ||
            (shared != outline.points[from].shared && shared != outline.points[end].shared)))
        {
          outline.edges.emplace_back(std::exchange(from, to), to);
        }
      }
      outline.edges.emplace_back(from, end);
    }
    return std::move(outline);
  }

private:
  Id SharedAt(const Vec2& uv) const
  {
    for (int side = 0; side < 4; ++side)
    {
      if (IsOnSide(patch.domain, side, uv))
      {
        const double along = uv[AxisAlong(side)];
        const auto above = sides[side].lower_bound(along);
        if (above == sides[side].begin())
        {
          return above->second;
        }
        const auto below = std::prev(above);
        return (above->first - along <= along - below->first ? above : below)->second;
      }
    }
    return NoId;
  }

  Id PointAt(const Vec2& uv)
  {
    const auto [entry, isNew] = pointAt.try_emplace({ uv.x(), uv.y() }, Count(outline.points));
    if (isNew)
    {
      outline.points.push_back({ uv, patch.PointAt(uv), SharedAt(uv) });
    }
    return entry->second;
  }

  std::vector<Vec2> SeamNodesWithin(const UvSegment& segment, int side) const
  {
    const int axis = AxisAlong(side);
    const auto [low, high] = std::minmax(segment.from[axis], segment.to[axis]);
    std::vector<Vec2> points;
    for (auto seamNode = sides[side].upper_bound(low); seamNode->first < high; ++seamNode)
    {
      points.push_back(segment.from);
      points.back()[axis] = seamNode->first;
    }
    if (segment.from[axis] > segment.to[axis])
    {
      std::reverse(points.begin(), points.end());
    }
    return points;
  }

  std::vector<Vec2> PointsWithin(const UvSegment& segment) const
  {
    for (int side = 0; side < 4; ++side)
    {
      if (IsOnSide(patch.domain, side, segment.from) && IsOnSide(patch.domain, side, segment.to))
      {
        return SeamNodesWithin(segment, side);
      }
    }
    std::vector<Vec2> points;
    if (!segment.isKept)
    {
      const CurveOnSurface curve{ patch.surface, segment.from, segment.to };
      const auto sizeAt = [&](double fraction) { return field.SizeAt(curve.UvAt(fraction)); };
      for (const double cut : Divide(patch, curve, sizeAt, 1))
      {
        points.push_back(curve.UvAt(cut));
      }
    }
    return points;
  }

  const Patch& patch;
  const SeamNodes::Sides& sides;
  const SizeField& field;
  Outline outline;
  std::map<std::pair<double, double>, Id> pointAt;
};

} // namespace

bool Outlines::AreTogetherElsewhere(Id oneShared, Id otherShared, Id patch) const
{
  if (oneShared == NoId || otherShared == NoId)
  {
    return false;
  }
  const std::vector<Id>& one = shared[oneShared].patches;
  const std::vector<Id>& other = shared[otherShared].patches;
  return std::any_of(one.begin(), one.end(),
    [&](Id p) { return p != patch && std::binary_search(other.begin(), other.end(), p); });
}

Outlines DrawOutlines(
  const std::vector<Patch>& patches, const Seams& seams, const std::vector<SizeField>& fields)
{
  const SeamNodes seamNodes = PlaceSeamNodes(patches, seams, fields);
  Outlines outlines;
  outlines.shared.resize(seamNodes.count);
  for (Id p = 0; p < Count(patches); ++p)
  {
    outlines.ofPatch.push_back(OutlineDrawer(patches[p], seamNodes.ofPatch[p], fields[p]).Draw());
    for (Outline::Point& point : outlines.ofPatch.back().points)
    {
      if (point.shared == NoId)
      {
        continue;
      }
      SharedPoint& shared = outlines.shared[point.shared];
      if (shared.patches.empty())
      {
        shared = { point.uv, point.position, { p } };
      }
      else if (shared.patches.back() != p)
      {
        shared.patches.push_back(p);
      }
      point.position = shared.position;
    }
  }
  return outlines;
}

bool ImposeOutline(const Patch& patch, const Outline& outline, SizeField& field)
{
  // All edges are judged before any is imposed, so that their order does not matter.
  std::vector<std::pair<Vec2, double>> shorter;
  for (const auto& [from, to] : outline.edges)
  {
    const Vec2 middle = Between(outline.points[from].uv, outline.points[to].uv, 0.5);
    // A side that doubles back has chords of no length, so the way through the middle counts too.
    const Vec3& start = outline.points[from].position;
    const Vec3& end = outline.points[to].position;
    const Vec3 between = patch.PointAt(middle);
    const double length =
      std::max((end - start).norm(), ((end - between).norm() + (between - start).norm()) / 4);
    const Id shared = outline.points[from].shared;
    const bool isPole = shared != NoId && shared == outline.points[to].shared;
    if (!isPole && length > 1e-6 * field.Rules().smallest && length < 0.8 * field.SizeAt(middle))
    {
      shorter.emplace_back(middle, length);
    }
  }
  for (const auto& [middle, length] : shorter)
  {
    field.Impose(middle, length);
  }
  return !shorter.empty();
}

} // namespace surfadapt::parametric
