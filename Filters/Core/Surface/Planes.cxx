#include "Core/Surface/Planes.h"

#include "Core/Base/DisjointSets.h"
#include "Core/Pieces/SpreadSets.h"

#include <optional>

namespace surfadapt
{
namespace
{

/// How many times the area of its rivals a region needs to govern a fan.
constexpr double Dominance = 4;

bool AreCoplanar(const SurfaceMesh& mesh, Id h)
{
  const Vec3 here = mesh.AreaVector(TriangleOf(h));
  const Vec3 there = mesh.AreaVector(TriangleOf(mesh.mates[h]));
  const double squaredSine =
    here.cross(there).squaredNorm() / (here.squaredNorm() * there.squaredNorm());
  constexpr double MostRounding = 1e-3;
  if (squaredSine > Square(MostRounding) || here.dot(there) < 0)
  {
    return false;
  }
  // Coordinates that went through a text file are rounded more than their type tells.
  constexpr double TextRounding = 1e-5;
  const double reach =
    mesh.Chord(h).norm() + mesh.Chord(Next(h)).norm() + mesh.Chord(Next(mesh.mates[h])).norm();
  const double rounding = mesh.resolution * reach / std::min(here.norm(), there.norm());
  return squaredSine <= Square(TextRounding + rounding);
}

/// The largest sets of coplanar triangles, each named by its first triangle.
struct Regions
{
  std::vector<Id> ofTriangle;
  std::vector<double> areas;
  std::vector<double> perimeters;
  std::vector<double> sizes;
  /// Whether the region surrounds a point. Only a true plane does.
  std::vector<std::uint8_t> isWide;
  /// Whether the region smoothly adjoins one of comparable size, as the facets of a curved sheet
  /// do.
  std::vector<std::uint8_t> isFacet;
};

bool LiesInOneRegion(const SurfaceMesh& mesh, const Regions& regions, Id fan)
{
  const Id region = regions.ofTriangle[TriangleOf(mesh.fans.firstCorner[fan])];
  bool same = true;
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id corner) { same = same && regions.ofTriangle[TriangleOf(corner)] == region; });
  return same;
}

class RegionFinder
{
public:
  RegionFinder(const SurfaceMesh& surface, const Execution& threads)
    : mesh(surface)
    , execution(threads)
  {
    DisjointSets sets(mesh.TriangleCount());
    const auto joins = [&](Id h)
    { return !mesh.Has(h, edge::Sharp) && mesh.mates[h] < h && AreCoplanar(mesh, h); };
    for (const Id h : execution.Select(Count(mesh.corners), joins))
    {
      sets.Join(TriangleOf(h), TriangleOf(mesh.mates[h]));
    }
    regions.ofTriangle = sets.Roots();
    followers =
      execution.Select(mesh.TriangleCount(), [&](Id t) { return regions.ofTriangle[t] != t; });
  }

  Regions Find() &&
  {
    if (!mesh.sharing.IsWhole())
    {
      const std::vector<double> sizes = Total([](Id) { return 1.0; });
      spread.emplace(
        mesh.sharing, regions.ofTriangle, [&](Id region) { return sizes[region] > 1; });
    }
    regions.sizes = Total([](Id) { return 1.0; });
    regions.areas = Total([&](Id t) { return mesh.AreaVector(t).norm(); });
    regions.perimeters = Total(
      [&](Id t)
      {
        return SumOverSides(t,
          [&](Id h)
          { return RegionBeyond(h) != regions.ofTriangle[t] ? mesh.Chord(h).norm() : 0; });
      });
    regions.isFacet = Any([&](Id h) { return ShowsFacet(h); });
    regions.isWide = Any([&](Id corner) { return IsSurrounded(corner); });
    return std::move(regions);
  }

private:
  template <typename Term>
  static double SumOverSides(Id t, Term&& term)
  {
    return term(3 * t) + term(3 * t + 1) + term(3 * t + 2);
  }

  /// For each region, the sum of term(triangle).
  template <typename Term>
  std::vector<double> Total(Term&& term) const
  {
    std::vector<double> totals = execution.Map(mesh.TriangleCount(), term);
    for (const Id t : followers)
    {
      totals[regions.ofTriangle[t]] += totals[t];
    }
    if (spread)
    {
      spread->Sum(term, totals);
    }
    return totals;
  }

  /// For each region, whether any of its half-edges passes the test.
  template <typename Test>
  std::vector<std::uint8_t> Any(Test&& test) const
  {
    const std::vector<double> counts =
      Total([&](Id t) { return SumOverSides(t, [&](Id h) { return test(h) ? 1.0 : 0.0; }); });
    return execution.Map(
      Count(counts), [&](Id region) -> std::uint8_t { return counts[region] > 0 ? 1 : 0; });
  }

  Id RegionBeyond(Id h) const
  {
    return mesh.Has(h, edge::Sharp) ? NoId : regions.ofTriangle[TriangleOf(mesh.mates[h])];
  }

  bool ShowsFacet(Id h) const
  {
    const Id here = regions.ofTriangle[TriangleOf(h)];
    const Id there = RegionBeyond(h);
    return there != NoId && here != there && regions.areas[here] < Dominance * regions.areas[there];
  }

  bool IsSurrounded(Id corner) const
  {
    const Id fan = mesh.fans.ofCorner[corner];
    return regions.sizes[regions.ofTriangle[TriangleOf(corner)]] >= 3 &&
      mesh.fans.firstCorner[fan] == corner && !mesh.Has(corner, edge::Sharp) &&
      LiesInOneRegion(mesh, regions, fan);
  }

  const SurfaceMesh& mesh;
  const Execution& execution;
  Regions regions;
  /// The triangles that do not name their region.
  std::vector<Id> followers;
  std::optional<SpreadSets> spread;
};

/// The unit normal of the fan's triangles in one region.
Vec3 NormalIn(const SurfaceMesh& mesh, const Regions& regions, Id fan, Id region)
{
  Vec3 sum = Vec3::Zero();
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id corner)
    {
      if (regions.ofTriangle[TriangleOf(corner)] == region)
      {
        sum += mesh.AreaVector(TriangleOf(corner));
      }
    });
  return sum.normalized();
}

/// How far the fan's triangles in one region reach from the line in which they meet a plane.
double ReachFromPlane(
  const SurfaceMesh& mesh, const Regions& regions, Id fan, Id region, const Vec3& normal)
{
  const Vec3 own = NormalIn(mesh, regions, fan, region);
  const Vec3 away = own.cross(own.cross(normal)).normalized();
  double reach = 0;
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id corner)
    {
      if (regions.ofTriangle[TriangleOf(corner)] == region)
      {
        reach = std::max({ reach, std::abs(away.dot(mesh.Chord(corner))),
          std::abs(away.dot(mesh.Chord(Previous(corner)))) });
      }
    });
  return reach;
}

/// Several lone triangles of like sizes.
bool IsPlainlyCurved(const Regions& regions, const std::vector<Id>& present)
{
  const double first = regions.areas[present[0]];
  return present.size() > 1 &&
    std::all_of(present.begin(), present.end(),
      [&](Id region)
      {
        const double area = regions.areas[region];
        return regions.sizes[region] == 1 && area < Dominance * first && first < Dominance * area;
      });
}

/// `present` lists the fan's regions, largest first.
std::optional<Vec3> ImposedNormal(
  const SurfaceMesh& mesh, const Regions& regions, Id fan, const std::vector<Id>& present)
{
  const auto normalOf = [&](Id region) { return NormalIn(mesh, regions, fan, region); };
  const auto areaOf = [&](Id rank) { return regions.areas[present[rank]]; };
  const auto isOneTriangle = [&](Id rank) { return regions.sizes[present[rank]] == 1; };
  if (present.size() == 1)
  {
    // One facet at the corner of a curved sheet is no sign of a plane.
    const bool isPlane = regions.isWide[present[0]] != 0 || regions.isFacet[present[0]] == 0;
    return isPlane ? std::optional(normalOf(present[0])) : std::nullopt;
  }
  // Any triangle is planar, so one alone needs a larger lead. A long strip must also be wider than
  // its rival: the top of a torus is a flat ring, but no plane.
  const auto isWider = [&]
  {
    const double width = areaOf(0) / regions.perimeters[present[0]];
    return width >= 1.6 * ReachFromPlane(mesh, regions, fan, present[1], normalOf(present[0]));
  };
  if (areaOf(0) >= (isOneTriangle(0) ? Square(Dominance) : Dominance) * areaOf(1) && isWider())
  {
    return normalOf(present[0]);
  }
  const auto isWide = [&](Id region) { return regions.isWide[region] != 0; };
  if (std::count_if(present.begin(), present.end(), isWide) == 1)
  {
    return normalOf(*std::find_if(present.begin(), present.end(), isWide));
  }
  // Two strips of a cylinder at a small fillet. These weights are exact on a circle.
  if (present.size() > 2 && !isOneTriangle(0) && !isOneTriangle(1) &&
    areaOf(1) >= Dominance * areaOf(2))
  {
    return (areaOf(1) * normalOf(present[0]) + areaOf(0) * normalOf(present[1])).normalized();
  }
  return std::nullopt;
}

} // namespace

void ImposePlanes(const SurfaceMesh& mesh, FanNormals& normals, const Execution& execution)
{
  const Regions regions = RegionFinder(mesh, execution).Find();
  execution.ForBlocks(Count(mesh.fans.firstCorner),
    [&](Id begin, Id end)
    {
      std::vector<Id> present;
      for (Id fan = begin; fan < end; ++fan)
      {
        present.clear();
        mesh.ForEachCorner(mesh.fans, fan,
          [&](Id corner) { present.push_back(regions.ofTriangle[TriangleOf(corner)]); });
        if (IsPlainlyCurved(regions, present))
        {
          continue;
        }
        std::sort(present.begin(), present.end(),
          [&](Id a, Id b)
          { return std::pair(regions.areas[a], a) > std::pair(regions.areas[b], b); });
        present.erase(std::unique(present.begin(), present.end()), present.end());
        if (const std::optional<Vec3> normal = ImposedNormal(mesh, regions, fan, present))
        {
          normals.normals[fan] = *normal;
          normals.kinds[fan] = FanKind::Planar;
        }
      }
    });
}

} // namespace surfadapt
