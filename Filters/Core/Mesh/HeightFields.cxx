#include "Core/Mesh/HeightFields.h"

#include "Core/Base/BoxPairs.h"
#include "Core/Base/ExactPredicates.h"
#include "Core/Mesh/HalfEdges.h"

namespace surfadapt
{
namespace
{

/// For each axis, a bit for a triangle that faces along it and one for against it; and then the
/// same for the direction that it faces most.
struct Facing
{
  std::uint8_t directions = 0;
  std::uint8_t best = 0;
};

/// Those of the given directions that a triangle faces, however steeply.
std::uint8_t DirectionsOf(const TriangleCorners& triangle, unsigned among)
{
  unsigned directions = 0;
  for (Id axis = 0; axis < 3; ++axis)
  {
    if ((among & (3U << (2 * axis))) != 0)
    {
      const int turn = ExactOrient2d(ProjectAlong(axis, triangle[0]),
        ProjectAlong(axis, triangle[1]), ProjectAlong(axis, triangle[2]));
      directions |= turn == 0 ? 0 : 1U << (2 * axis + (turn > 0 ? 0 : 1));
    }
  }
  return directions & among;
}

Facing FacingOf(const TriangleCorners& triangle)
{
  // A steeper triangle would crowd the outline.
  constexpr double MinSlope = 0.25;
  const Vec3 slopes = (triangle[1] - triangle[0]).cross(triangle[2] - triangle[0]).cwiseAbs();
  Id best = 0;
  const double largest = slopes.maxCoeff(&best);
  unsigned among = 0;
  for (Id axis = 0; axis < 3; ++axis)
  {
    among |= slopes[axis] < MinSlope * largest ? 0 : 3U << (2 * axis);
  }
  const std::uint8_t directions = DirectionsOf(triangle, among);
  return { directions, static_cast<std::uint8_t>(directions & (3U << (2 * best))) };
}

/// The sides of triangles, each cut into pieces.
struct Outline
{
  Id cuts;
  /// The point a number of pieces along a half-edge.
  std::function<Id(Id halfEdge, Id step)> pointAlong;
  const std::vector<Vec3>& points;
};

struct Disc
{
  /// The triangle that it grew from, which names its group.
  Id seed;
  Id axis;
  std::vector<Id> triangles;
};

class DiscGrower
{
public:
  DiscGrower(const TriangleView& triangles, std::vector<Facing> ways, const Outline& sides,
    const Execution& execution)
    : mesh(triangles)
    , outline(sides)
    , siblings(LinkSiblings(mesh.corners, Count(mesh.points), execution))
    , facings(std::move(ways))
    , groups(mesh.TriangleCount(), NoId)
    , lastDiscs(mesh.points.size(), NoId)
  {
  }

  std::vector<Id> Run(const Execution& execution)
  {
    // A large disc has little outline for its area, but may overhang itself. It is then divided.
    std::vector<Id> left = execution.Map(mesh.TriangleCount(), [](Id t) { return t; });
    for (const Id maxSize : { 8192, 512, 32 })
    {
      std::vector<Disc> discs;
      for (const Id t : left)
      {
        if (groups[t] == NoId)
        {
          discs.push_back(GrowFrom(t, maxSize));
        }
      }
      std::vector<std::uint8_t> isSimple(discs.size());
      execution.ForBlocks(
        Count(discs),
        [&](Id begin, Id end)
        {
          for (Id d = begin; d < end; ++d)
          {
            isSimple[d] =
              (discs[d].triangles.size() == 1 && outline.cuts == 1) || IsSimple(discs[d]) ? 1 : 0;
          }
        },
        8);
      left.clear();
      for (Id d = 0; d < Count(discs); ++d)
      {
        if (isSimple[d] == 0)
        {
          Dissolve(discs[d], left);
        }
      }
    }
    for (const Id t : left)
    {
      groups[t] = outline.cuts > 1 ? NoId : t;
    }
    return std::move(groups);
  }

private:
  /// The triangle that continues the surface across a half-edge, or NoId.
  Id Across(Id h) const
  {
    const Id sibling = siblings[h];
    return siblings[sibling] == h && mesh.corners[sibling] != mesh.corners[h] ? TriangleOf(sibling)
                                                                              : NoId;
  }

  bool IsIn(Id t, Id seed) const { return t != NoId && groups[t] == seed; }

  void Dissolve(const Disc& disc, std::vector<Id>& left)
  {
    for (const Id t : disc.triangles)
    {
      groups[t] = NoId;
      left.push_back(t);
      for (Id h = 3 * t; h < 3 * t + 3; ++h)
      {
        lastDiscs[mesh.corners[h]] = NoId;
      }
    }
  }

  Disc GrowFrom(Id seed, Id maxSize)
  {
    const unsigned direction = facings[seed].best;
    Disc disc{ seed, direction >= 16 ? 2 : direction >= 4 ? 1 : 0, { seed } };
    groups[seed] = seed;
    for (Id h = 3 * seed; h < 3 * seed + 3; ++h)
    {
      lastDiscs[mesh.corners[h]] = seed;
    }
    for (Id i = 0; i < Count(disc.triangles) && Count(disc.triangles) < maxSize; ++i)
    {
      for (Id h = 3 * disc.triangles[i]; h < 3 * disc.triangles[i] + 3; ++h)
      {
        const Id t = Across(h);
        if (t == NoId || groups[t] != NoId || (facings[t].directions & direction) == 0)
        {
          continue;
        }
        // It stays a disc if the triangle brings a new point, or fills a notch.
        const Id side = siblings[h];
        Id& apexDisc = lastDiscs[mesh.corners[Previous(side)]];
        if (apexDisc != seed || IsIn(Across(Next(side)), seed) ||
          IsIn(Across(Previous(side)), seed))
        {
          apexDisc = groups[t] = seed;
          disc.triangles.push_back(t);
        }
      }
    }
    return disc;
  }

  bool IsSimple(const Disc& disc) const
  {
    const auto at = [&](Id p) { return ProjectAlong(disc.axis, outline.points[p]); };
    const Vec2 origin = at(outline.pointAlong(3 * disc.seed, 0));
    const double unit = (at(outline.pointAlong(3 * disc.seed, 1)) - origin).norm();
    if (facings[disc.seed].best == 0)
    {
      return false;
    }
    const auto lifted = [&](Id p) -> Eigen::Vector3f
    { return ((at(p) - origin) / unit).homogeneous().cast<float>(); };
    std::vector<std::pair<Id, Id>> pieces;
    std::vector<GroupedBox> boxes;
    for (const Id t : disc.triangles)
    {
      for (Id h = 3 * t; h < 3 * t + 3; ++h)
      {
        for (Id step = 0; step < outline.cuts && !IsIn(Across(h), disc.seed); ++step)
        {
          const auto [from, to] =
            pieces.emplace_back(outline.pointAlong(h, step), outline.pointAlong(h, step + 1));
          boxes.push_back(
            { Eigen::AlignedBox3f(lifted(from)).extend(lifted(to)), Count(boxes), Count(boxes) });
        }
      }
    }
    // Two pieces that follow each other cannot overlap unless one of them meets a third.
    bool isSimple = true;
    ForEachBoxPair(std::move(boxes),
      [&](Id i, Id j)
      {
        const auto [a, b] = pieces[i];
        const auto [c, d] = pieces[j];
        isSimple = a == d || c == b || !SegmentsIntersect(at(a), at(b), at(c), at(d));
        return isSimple;
      });
    return isSimple;
  }

  const TriangleView& mesh;
  const Outline& outline;
  std::vector<Id> siblings;
  std::vector<Facing> facings;
  std::vector<Id> groups;
  /// For each point, the seed of the last disc that took it.
  std::vector<Id> lastDiscs;
};

} // namespace

std::vector<Id> GroupIntoHeightFields(const TriangleView& mesh, const Execution& execution)
{
  const auto end = [&](Id h, Id step) { return mesh.corners[step == 0 ? h : Next(h)]; };
  return DiscGrower(mesh,
    execution.Map(mesh.TriangleCount(), [&](Id t) { return FacingOf(mesh[t]); }),
    { 1, end, mesh.points }, execution)
    .Run(execution);
}

std::vector<Id> GroupIntoHeightFields(
  const CutTriangles& mesh, const std::vector<Id>& chosen, const Execution& execution)
{
  const Id parts = mesh.cuts * mesh.cuts;
  const auto facingOf = [&](Id i)
  {
    Facing all = FacingOf(mesh.whole[chosen[i]]);
    for (Id part = chosen[i] * parts; part < (chosen[i] + 1) * parts; ++part)
    {
      all.directions = DirectionsOf(mesh.parts[part], all.directions);
    }
    all.best &= all.directions;
    return all;
  };
  const auto pointAlong = [&](Id h, Id step)
  { return mesh.pointAlong(3 * chosen[TriangleOf(h)] + h % 3, step); };
  const std::vector<Id> corners = CornersOf(mesh.whole.corners, chosen, execution);
  return DiscGrower({ mesh.whole.points, corners }, execution.Map(Count(chosen), facingOf),
    { mesh.cuts, pointAlong, mesh.parts.points }, execution)
    .Run(execution);
}

} // namespace surfadapt
