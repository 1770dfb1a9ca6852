#include "Core/Surface/Planes.h"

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

std::optional<Vec3> NormalAtBend(const SurfaceMesh& mesh, const Regions& regions, Id fan)
{
  Vec3 sum = Vec3::Zero();
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id corner)
    {
      for (const Id h : { corner, mesh.mates[corner] })
      {
        if (!mesh.Has(h, edge::Sharp) && GovernsBend(mesh, regions, h))
        {
          // These weights are exact on a circle.
          sum += mesh.AreaVector(TriangleOf(h)).normalized() / mesh.Chord(h).norm();
        }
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
  return NormalAtBend(mesh, regions, fan);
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
