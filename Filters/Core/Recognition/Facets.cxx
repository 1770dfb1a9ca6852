#include "Core/Recognition/Facets.h"

#include "Core/Mesh/PointMerging.h"

#include <tuple>

namespace surfadapt
{
namespace
{

/// A plane that is fitted to more and more points, by recursive least squares. It knows how much
/// their rounding can tilt it, so a small start accepts a far point and a large region does not.
class GrowingPlane
{
public:
  GrowingPlane(const SurfaceMesh& mesh, Id triangle)
    : origin(mesh.Position(3 * triangle))
    , normal(mesh.AreaVector(triangle).normalized())
    , uOf(normal.cross(mesh.EdgeVector(3 * triangle + 2)) / mesh.AreaVector(triangle).norm())
    , vOf(normal.cross(mesh.EdgeVector(3 * triangle)) / mesh.AreaVector(triangle).norm())
  {
  }

  /// Returns false, and changes nothing, if rounding does not explain the point's distance.
  bool Add(const Vec3& p, double rounding)
  {
    const Vec3 offset = p - origin;
    const Vec3 weights(1 - (uOf + vOf).dot(offset), uOf.dot(offset), vOf.dot(offset));
    const Vec3 pull = covariance * weights;
    const double variance = 1 + weights.dot(pull);
    const double miss = normal.dot(offset) - heights.dot(weights);
    if (!(Square(miss) <= Square(rounding) * variance))
    {
      return false;
    }
    heights += pull * (miss / variance);
    covariance -= pull * pull.transpose() / variance;
    return true;
  }

private:
  Vec3 origin;
  Vec3 normal;
  /// The gradients of two barycentric coordinates in the first triangle.
  Vec3 uOf;
  Vec3 vOf;
  /// Over that triangle's corners.
  Vec3 heights = Vec3::Zero();
  Mat3 covariance = Mat3::Identity();
};

/// Whether rounding explains the volume between the two triangles of an edge.
bool IsFlatEdge(const SurfaceMesh& mesh, Id h, double rounding)
{
  if (mesh.Has(h, edge::Sharp))
  {
    return false;
  }
  const Vec3 here = mesh.AreaVector(TriangleOf(h));
  const Vec3 there = mesh.AreaVector(TriangleOf(mesh.siblings[h]));
  const Vec3 apex = mesh.EdgeVector(Next(mesh.siblings[h]));
  // The volume changes with each of the four points by the area of the triangle opposite.
  const Vec3 across = apex + mesh.EdgeVector(Previous(h));
  const double sensitivity = here.squaredNorm() + there.squaredNorm() +
    across.cross(apex).squaredNorm() + across.cross(apex - mesh.EdgeVector(h)).squaredNorm();
  return here.dot(there) > 0 && Square(here.dot(apex)) <= Square(rounding) * sensitivity;
}

/// Names each triangle's facet by its largest triangle, whose plane is the best to start from.
std::vector<Id> GrowFacets(const SurfaceMesh& mesh, double rounding, const Execution& execution)
{
  const std::vector<std::uint8_t> isFlat = execution.Map(Count(mesh.corners),
    [&](Id h) -> std::uint8_t
    { return mesh.siblings[h] < h && IsFlatEdge(mesh, h, rounding) ? 1 : 0; });
  const auto leadsOn = [&](Id h) { return isFlat[std::max(h, mesh.siblings[h])] != 0; };
  const std::vector<Id> joined = execution.Select(mesh.TriangleCount(),
    [&](Id t) { return leadsOn(3 * t) || leadsOn(3 * t + 1) || leadsOn(3 * t + 2); });
  // Ties are broken by position, so that the numbering does not matter.
  std::vector<std::tuple<double, std::uint64_t, Id>> seeds = execution.Map(Count(joined),
    [&](Id i)
    {
      const Id t = joined[i];
      return std::tuple(-mesh.AreaVector(t).squaredNorm(), HashOf(mesh.Centroid(t)), t);
    });
  std::sort(seeds.begin(), seeds.end());
  std::vector<Id> names(mesh.TriangleCount(), NoId);
  std::vector<Id> lastFacetAt(mesh.points.size(), NoId);
  std::vector<Id> members;
  for (const auto& [size, tie, seed] : seeds)
  {
    if (names[seed] != NoId)
    {
      continue;
    }
    GrowingPlane plane(mesh, seed);
    names[seed] = seed;
    members.assign(1, seed);
    for (std::size_t next = 0; next < members.size(); ++next)
    {
      for (Id h = 3 * members[next]; h < 3 * members[next] + 3; ++h)
      {
        const Id other = TriangleOf(mesh.siblings[h]);
        const Id apex = mesh.corners[Previous(mesh.siblings[h])];
        if (names[other] != NoId || !leadsOn(h))
        {
          continue;
        }
        bool isInPlane = lastFacetAt[apex] == seed;
        if (!isInPlane)
        {
          isInPlane = plane.Add(mesh.points[apex], rounding);
        }
        if (isInPlane)
        {
          names[other] = lastFacetAt[apex] = seed;
          members.push_back(other);
        }
      }
    }
  }
  execution.ForEach(Count(names), [&](Id t) { names[t] = names[t] == NoId ? t : names[t]; });
  return names;
}

} // namespace

Facets::Facets(const SurfaceMesh& surface, double rounding, const Execution& execution)
  : mesh(surface)
{
  const std::vector<Id> names = GrowFacets(mesh, rounding, execution);
  const std::vector<Id> firsts =
    execution.Select(Count(names), [&](Id t) { return names[t] == t; });
  std::vector<Id> numbers(names.size());
  execution.ForEach(Count(firsts), [&](Id facet) { numbers[firsts[facet]] = facet; });
  ofTriangle = execution.Map(Count(names), [&](Id t) { return numbers[names[t]]; });
  triangles = Groups(Count(firsts), ofTriangle, execution);
  execution.Allocate(areas, Count(firsts));
  execution.Allocate(normals, Count(firsts));
  execution.Allocate(isSimple, Count(firsts));
  execution.ForEach(Count(firsts),
    [&](Id facet)
    {
      Vec3 sum = Vec3::Zero();
      for (const Id t : Triangles(facet))
      {
        sum += mesh.AreaVector(t);
      }
      Id outline = 0;
      ForEachCorner(facet, [&](Id h) { outline += Beyond(h) != facet ? 1 : 0; });
      isSimple[facet] = outline == Count(Triangles(facet)) + 2 ? 1 : 0;
      areas[facet] = sum.norm() / 2;
      normals[facet] = sum.normalized();
    });
}

Primitive Facets::Plane(Id facet) const
{
  const Vec3& start = mesh.Position(3 * Triangles(facet)[0]);
  Vec3 sum = Vec3::Zero();
  ForEachCorner(facet, [&](Id corner) { sum += mesh.Position(corner) - start; });
  return Primitive::Plane(start + sum / (3 * Count(Triangles(facet))), normals[facet]);
}

bool Facets::Precedes(Id facet, Id other) const
{
  // In single precision, since the last digits of a sum depend on its order.
  const auto size = [&](Id any) { return static_cast<float>(areas[any] / Square(mesh.diagonal)); };
  if (size(facet) != size(other))
  {
    return size(facet) > size(other);
  }
  const auto lowest = [&](Id any)
  {
    Vec3 minimum = mesh.Centroid(Triangles(any)[0]);
    for (const Id t : Triangles(any))
    {
      minimum = std::min(minimum, mesh.Centroid(t), ComesBefore);
    }
    return minimum;
  };
  return ComesBefore(lowest(facet), lowest(other));
}

} // namespace surfadapt
