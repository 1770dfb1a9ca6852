#include "Core/Surface/Regions.h"

#include "Core/Base/DisjointSets.h"
#include "Core/Base/Geometry.h"
#include "Core/Pieces/SpreadSets.h"

#include <optional>

namespace surfadapt
{
namespace
{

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

bool LiesInOneRegion(const SurfaceMesh& mesh, const Regions& regions, Id fan)
{
  const Id region = regions.ofTriangle[TriangleOf(mesh.fans.firstCorner[fan])];
  bool same = true;
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id corner) { same = same && regions.ofTriangle[TriangleOf(corner)] == region; });
  return same;
}

/// The angle by which the surface falls away beyond a half-edge; 0 at a sharp one.
double TurnAt(const SurfaceMesh& mesh, Id h)
{
  const Vec3 here = mesh.AreaVector(TriangleOf(h));
  const Vec3 there = mesh.AreaVector(TriangleOf(mesh.mates[h]));
  return mesh.Has(h, edge::Sharp)
    ? 0
    : std::copysign(AngleBetween(here, there), here.cross(there).dot(mesh.Chord(h)));
}

/// A region of two triangles, seen from one of two sides that run about alike.
struct Quadrilateral
{
  /// From that side to the opposite one.
  double depth;
  double oppositeTurn;
};

std::optional<Quadrilateral> QuadrilateralAt(const SurfaceMesh& mesh, const Regions& regions, Id h)
{
  const Id region = regions.ofTriangle[TriangleOf(h)];
  const auto isDiagonal = [&](Id side)
  {
    return !mesh.Has(side, edge::Sharp) &&
      regions.ofTriangle[TriangleOf(mesh.mates[side])] == region;
  };
  if (regions.sizes[region] != 2 || isDiagonal(Next(h)) == isDiagonal(Previous(h)))
  {
    return std::nullopt;
  }
  const Id opposite =
    isDiagonal(Next(h)) ? Previous(mesh.mates[Next(h)]) : Next(mesh.mates[Previous(h)]);
  if (AngleBetween(mesh.Chord(h), -mesh.Chord(opposite)) > Radians(20))
  {
    return std::nullopt;
  }
  return Quadrilateral{ regions.areas[region] /
      (mesh.Chord(h).norm() + mesh.Chord(opposite).norm()),
    TurnAt(mesh, opposite) };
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
    return there != NoId && here != there &&
      regions.areas[here] < Dominance * regions.areas[there] && !GovernsBend(mesh, regions, h);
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

} // namespace

bool GovernsBend(const SurfaceMesh& mesh, const Regions& regions, Id h)
{
  const std::optional<Quadrilateral> own = QuadrilateralAt(mesh, regions, h);
  const std::optional<Quadrilateral> other =
    own ? QuadrilateralAt(mesh, regions, mesh.mates[h]) : std::nullopt;
  if (!other || own->depth < 1.1 * other->depth)
  {
    return false;
  }
  const double turn = TurnAt(mesh, h);
  return (std::abs(turn) > Radians(1) && own->oppositeTurn / turn < 0.1 &&
           other->oppositeTurn / turn < 0.1) ||
    (std::abs(turn) > Radians(25) && own->depth > 1.7 * other->depth);
}

Regions FindRegions(const SurfaceMesh& mesh, const Execution& execution)
{
  return RegionFinder(mesh, execution).Find();
}

} // namespace surfadapt
