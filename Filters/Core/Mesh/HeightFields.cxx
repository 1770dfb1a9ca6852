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

Facing FacingOf(const TriangleCorners& triangle)
{
  // A steeper triangle would crowd the outline.
  constexpr double MinSlope = 0.25;
  const Vec3 normal = (triangle[1] - triangle[0]).cross(triangle[2] - triangle[0]);
  const double largest = normal.cwiseAbs().maxCoeff();
  Facing facing;
  for (Id axis = 0; axis < 3; ++axis)
  {
    if (std::abs(normal[axis]) < MinSlope * largest)
    {
      continue;
    }
    const int turn = ExactOrient2d(ProjectAlong(axis, triangle[0]), ProjectAlong(axis, triangle[1]),
      ProjectAlong(axis, triangle[2]));
    const unsigned direction = turn == 0 ? 0 : 1U << (2 * axis + (turn > 0 ? 0 : 1));
    facing.directions |= direction;
    facing.best = std::abs(normal[axis]) == largest ? direction : facing.best;
  }
  return facing;
}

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
  DiscGrower(const TriangleView& triangles, const Execution& execution)
    : mesh(triangles)
    , siblings(LinkSiblings(mesh.corners, Count(mesh.points), execution))
    , facings(execution.Map(mesh.TriangleCount(), [&](Id t) { return FacingOf(mesh[t]); }))
    , groups(mesh.TriangleCount(), NoId)
    , lastDiscs(mesh.points.size(), NoId)
  {
  }

  std::vector<Id> Run(const Execution& execution)
  {
    std::vector<Disc> discs;
    for (Id t = 0; t < mesh.TriangleCount(); ++t)
    {
      if (groups[t] != NoId)
      {
        continue;
      }
      if (Disc disc = GrowFrom(t); disc.triangles.size() > 1)
      {
        discs.push_back(std::move(disc));
      }
    }
    for (const Id d : execution.Select(Count(discs), [&](Id d) { return !IsSimple(discs[d]); }))
    {
      for (const Id t : discs[d].triangles)
      {
        groups[t] = t;
      }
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

  Disc GrowFrom(Id seed)
  {
    const unsigned direction = facings[seed].best;
    Disc disc{ seed, direction >= 16 ? 2 : direction >= 4 ? 1 : 0, { seed } };
    groups[seed] = seed;
    for (Id h = 3 * seed; h < 3 * seed + 3; ++h)
    {
      lastDiscs[mesh.corners[h]] = seed;
    }
    for (Id i = 0; i < Count(disc.triangles); ++i)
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
    const auto at = [&](Id corner) { return ProjectAlong(disc.axis, mesh.Position(corner)); };
    const Vec2 origin = at(3 * disc.seed);
    const double unit = (at(3 * disc.seed + 1) - origin).norm();
    std::vector<GroupedBox> outline;
    for (const Id t : disc.triangles)
    {
      for (Id h = 3 * t; h < 3 * t + 3; ++h)
      {
        if (!IsIn(Across(h), disc.seed))
        {
          const auto lifted = [&](Id corner) -> Eigen::Vector3f
          { return ((at(corner) - origin) / unit).homogeneous().cast<float>(); };
          outline.push_back({ Eigen::AlignedBox3f(lifted(h)).extend(lifted(Next(h))), h, h });
        }
      }
    }
    // Two edges that follow each other cannot overlap unless one of them meets a third.
    bool isSimple = true;
    ForEachBoxPair(std::move(outline),
      [&](Id g, Id h)
      {
        isSimple = mesh.corners[g] == mesh.corners[Next(h)] ||
          mesh.corners[h] == mesh.corners[Next(g)] ||
          !SegmentsIntersect(at(g), at(Next(g)), at(h), at(Next(h)));
        return isSimple;
      });
    return isSimple;
  }

  const TriangleView& mesh;
  std::vector<Id> siblings;
  std::vector<Facing> facings;
  std::vector<Id> groups;
  /// For each point, the seed of the last disc that took it.
  std::vector<Id> lastDiscs;
};

} // namespace

std::vector<Id> GroupIntoHeightFields(const TriangleView& mesh, const Execution& execution)
{
  return DiscGrower(mesh, execution).Run(execution);
}

} // namespace surfadapt
