#include "Core/Surface/Planes.h"

#include "Core/Base/Geometry.h"
#include "Core/Surface/Regions.h"

#include <optional>

namespace surfadapt
{
namespace
{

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

/// The angle by which the surface falls away beyond a half-edge; 0 at a sharp one.
double TurnAt(const SurfaceMesh& mesh, Id h)
{
  const Vec3 here = mesh.AreaVector(TriangleOf(h));
  const Vec3 there = mesh.AreaVector(TriangleOf(mesh.mates[h]));
  return mesh.Has(h, edge::Sharp)
    ? 0
    : std::copysign(AngleBetween(here, there), here.cross(there).dot(mesh.Chord(h)));
}

/// Whether the half-edge is a side of a planar quadrilateral that does not bend on in the same way
/// at the opposite side, as a facet of an arc would.
bool EndsFace(const SurfaceMesh& mesh, const Regions& regions, Id h)
{
  const Id region = regions.ofTriangle[TriangleOf(h)];
  const auto isDiagonal = [&](Id side)
  {
    return !mesh.Has(side, edge::Sharp) &&
      regions.ofTriangle[TriangleOf(mesh.mates[side])] == region;
  };
  if (regions.sizes[region] != 2 || isDiagonal(Next(h)) == isDiagonal(Previous(h)))
  {
    return false;
  }
  const Id opposite =
    isDiagonal(Next(h)) ? Previous(mesh.mates[Next(h)]) : Next(mesh.mates[Previous(h)]);
  return TurnAt(mesh, opposite) / TurnAt(mesh, h) < 0.1;
}

/// Where two faces meet at a bend that neither goes on with, as at a bevel or the start of a taper,
/// the broader one keeps its shape.
std::optional<Vec3> NormalAtLoneBend(const SurfaceMesh& mesh, const Regions& regions, Id fan)
{
  Vec3 sum = Vec3::Zero();
  const auto areaAt = [&](Id h) { return regions.areas[regions.ofTriangle[TriangleOf(h)]]; };
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id corner)
    {
      const Id broad =
        std::max(corner, mesh.mates[corner], [&](Id a, Id b) { return areaAt(a) < areaAt(b); });
      const Id narrow = mesh.mates[broad];
      constexpr double Lead = 1.1;
      if (!mesh.Has(corner, edge::Sharp) && areaAt(broad) > Lead * areaAt(narrow) &&
        EndsFace(mesh, regions, broad) && EndsFace(mesh, regions, narrow) &&
        std::abs(TurnAt(mesh, corner)) > Radians(1))
      {
        // These weights are exact on a circle.
        sum += mesh.AreaVector(TriangleOf(broad)).normalized() / mesh.Chord(corner).norm();
      }
    });
  return sum.isZero(0) ? std::nullopt : std::optional(sum.normalized());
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
  return NormalAtLoneBend(mesh, regions, fan);
}

} // namespace

void ImposePlanes(const SurfaceMesh& mesh, FanNormals& normals, const Execution& execution)
{
  const Regions regions = FindRegions(mesh, execution);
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
