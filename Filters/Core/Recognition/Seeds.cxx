#include "Core/Recognition/Seeds.h"

#include <array>

namespace surfadapt
{
namespace
{

bool Contains(const std::vector<Id>& ids, Id id)
{
  return std::find(ids.begin(), ids.end(), id) != ids.end();
}

/// A triangle's normal line through its circumcentre meets the axis of a surface of revolution
/// exactly if one edge follows a parallel, as most do in an export.
NormalLine NormalLineOf(const SurfaceMesh& mesh, Id triangle)
{
  const Vec3 a = mesh.EdgeVector(3 * triangle);
  const Vec3 b = -mesh.EdgeVector(3 * triangle + 2);
  const Vec3 normal = a.cross(b);
  const Vec3 centre =
    (a.squaredNorm() * b - b.squaredNorm() * a).cross(normal) / (2 * normal.squaredNorm());
  // That of a flat obtuse triangle is far off, and its normal is as unsure.
  const double sureness = (a.squaredNorm() + b.squaredNorm() + (a - b).squaredNorm()) /
    (a.squaredNorm() + b.squaredNorm() + centre.squaredNorm());
  return { mesh.Position(3 * triangle) + centre, normal.normalized(),
    normal.norm() * Square(std::min(1.0, sureness)) };
}

} // namespace

bool Seeds::IsFree(Id facet) const
{
  return claims[facet] == NoId &&
    (facets.IsSimplePolygon(facet) || Count(facets.Triangles(facet)) <= MaxTriangles);
}

bool Seeds::MayJoin(Id facet) const
{
  // A much larger facet is likely the plane that a fillet runs into.
  constexpr double MaxAreaRatio = 6;
  return IsFree(facet) && facets.Area(facet) < MaxAreaRatio * facets.Area(seed.facets[0]) &&
    !Contains(seed.facets, facet);
}

template <typename Visit>
void Seeds::ForSomeTriangles(Id facet, Visit&& visit) const
{
  const IdRange all = facets.Triangles(facet);
  for (Id i = 0; i < Count(all); i += 1 + (Count(all) - 1) / MaxTriangles)
  {
    visit(all[i]);
  }
}

void Seeds::Start(Id centre)
{
  seed.facets.clear();
  seed.pointIds.clear();
  Add(centre);
}

void Seeds::Add(Id facet)
{
  seed.facets.push_back(facet);
  ForSomeTriangles(facet,
    [&](Id t)
    {
      for (Id corner = 3 * t; corner < 3 * t + 3; ++corner)
      {
        if (!Contains(seed.pointIds, mesh.corners[corner]))
        {
          seed.pointIds.push_back(mesh.corners[corner]);
        }
      }
    });
}

const Seed& Seeds::Finish()
{
  seed.points.clear();
  seed.lines.clear();
  for (const Id p : seed.pointIds)
  {
    seed.points.push_back(mesh.points[p]);
  }
  for (const Id facet : seed.facets)
  {
    ForSomeTriangles(facet, [&](Id t) { seed.lines.push_back(NormalLineOf(mesh, t)); });
  }
  return seed;
}

const Seed& Seeds::Disc(Id centre)
{
  constexpr Id MinPoints = 12;
  constexpr Id MaxPoints = 32;
  Start(centre);
  const Id ownPoints = Count(seed.pointIds);
  const auto isOwn = [&](Id corner)
  {
    const auto end = seed.pointIds.begin() + ownPoints;
    return std::find(seed.pointIds.begin(), end, mesh.corners[corner]) != end;
  };
  for (const bool mustTouch : { true, false })
  {
    const Id wanted = mustTouch ? MaxPoints : MinPoints;
    for (Id next = 0; next < Count(seed.facets) && Count(seed.pointIds) < wanted; ++next)
    {
      facets.ForEachJoint(seed.facets[next],
        [&](Id h, Id other)
        {
          if ((!mustTouch || isOwn(h) || isOwn(Next(h))) && Count(seed.pointIds) < MaxPoints &&
            MayJoin(other))
          {
            Add(other);
          }
        });
    }
  }
  return Finish();
}

Id Seeds::NextInStrip(Id end, Preference preference) const
{
  Id best = NoId;
  std::pair<bool, double> bestRank;
  facets.ForEachJoint(end,
    [&](Id h, Id other)
    {
      const bool isCongruent = std::abs(facets.Area(other) / facets.Area(end) - 1) < 0.01;
      const std::pair<bool, double> rank = preference == Preference::Congruent
        ? std::pair(isCongruent, mesh.EdgeVector(h).squaredNorm())
        : std::pair(false, facets.Normal(end).dot(facets.Normal(other)));
      if ((best == NoId || rank > bestRank) && MayJoin(other))
      {
        best = other;
        bestRank = rank;
      }
    });
  return best;
}

const Seed& Seeds::Strip(Id centre, Preference preference)
{
  constexpr Id WantedPoints = 8;
  Start(centre);
  std::array<Id, 2> ends = { centre, centre };
  for (Id side = 0; (Count(seed.pointIds) < WantedPoints || Count(seed.facets) < 3) &&
       (ends[0] != NoId || ends[1] != NoId);
       side = 1 - side)
  {
    ends[side] = ends[side] != NoId ? NextInStrip(ends[side], preference) : NoId;
    if (ends[side] != NoId)
    {
      Add(ends[side]);
    }
  }
  return Finish();
}

} // namespace surfadapt
