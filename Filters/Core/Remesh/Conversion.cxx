#include "Core/Remesh/Conversion.h"

#include "Core/Remesh/Fit.h"
#include "Core/Surface/Walk.h"

#include <unordered_map>

namespace surfadapt
{
namespace
{

/// The source's corner at which a pinned vertex stands.
Id SourceCorner(const Vertex& v)
{
  Id k = 0;
  v.place.Weights().maxCoeff(&k);
  return 3 * v.place.triangle + k;
}

Vec3 ShadingNormal(const WorkMesh& mesh, Id v, const Background& background)
{
  const SurfaceMesh& source = background.Source();
  const Vertex& vertex = mesh.vertices[v];
  if (vertex.Is(vertex::Pinned) || vertex.normal.isZero(0))
  {
    return PointNormal(background.Surface(), source.corners[SourceCorner(vertex)]);
  }
  Vec3 sum = Vec3::Zero();
  mesh.ForEachCopy(v, [&](Id copy) { sum += mesh.vertices[copy].normal; });
  return MeanNormal(sum, vertex.normal);
}

/// The walk crosses no curve, so the triangle that it finds is in the right subdomain.
Id SourceTriangle(const WorkMesh& mesh, Id triangle, const SurfaceMesh& source)
{
  const Id first = mesh.At(3 * triangle).place.triangle;
  if (first == mesh.At(3 * triangle + 1).place.triangle &&
    first == mesh.At(3 * triangle + 2).place.triangle)
  {
    return first;
  }
  Vec3 centre = Vec3::Zero();
  const Vertex* start = nullptr;
  for (Id corner = 3 * triangle; corner < 3 * triangle + 3; ++corner)
  {
    centre += FlatPosition(source, mesh.At(corner).place) / 3;
    start = start == nullptr || start->IsOnCurve() ? &mesh.At(corner) : start;
  }
  return Walk(source, start->place, centre, start->normal, edge::Curve).place.triangle;
}

std::vector<Segment> Segments(
  const WorkMesh& mesh, const Background& background, const std::vector<Id>& pointOf)
{
  const SurfaceMesh& source = background.Source();
  const Rims& rims = background.SourceRims();
  std::vector<std::tuple<Id, double, Segment>> found;
  for (Id h = 0; h < Count(mesh.corners) && !source.segments.empty(); ++h)
  {
    bool isFirstMate = mesh.Has(h, link::Curve);
    ForEachMate(mesh.mates, h, [&](Id mate) { isFirstMate = isFirstMate && h <= mate; });
    if (!isFirstMate)
    {
      continue;
    }
    const double length = background.RimDistance(mesh.At(h), mesh.At(Next(h)));
    const RimPoint middle = rims.Advance(background.RimPointOf(mesh.At(h)), length / 2);
    const Id under = rims.HalfEdge(middle.slot);
    if (source.Has(under, edge::Line))
    {
      const Segment& given = source.segments[source.segmentOfEdge[under]];
      const bool isForward = source.corners[under] == given.from;
      found.emplace_back(source.segmentOfEdge[under],
        isForward ? middle.fraction : 1 - middle.fraction,
        Segment{ pointOf[mesh.corners[isForward ? h : Next(h)]],
          pointOf[mesh.corners[isForward ? Next(h) : h]], given.cell });
    }
  }
  // In the order and the direction of the user's lines.
  std::stable_sort(found.begin(), found.end(),
    [](const auto& a, const auto& b) {
      return std::pair(std::get<0>(a), std::get<1>(a)) < std::pair(std::get<0>(b), std::get<1>(b));
    });
  std::vector<Segment> segments(found.size());
  std::transform(
    found.begin(), found.end(), segments.begin(), [](const auto& f) { return std::get<2>(f); });
  return segments;
}

std::vector<Marker> Markers(
  const WorkMesh& mesh, const SurfaceMesh& source, const std::vector<Id>& pointOf)
{
  std::unordered_map<Id, Id> newOfOld;
  for (Id v = 0; v < Count(mesh.vertices) && !source.markers.empty(); ++v)
  {
    if (mesh.vertices[v].Is(vertex::Pinned))
    {
      newOfOld[source.corners[SourceCorner(mesh.vertices[v])]] = pointOf[v];
    }
  }
  std::vector<Marker> markers;
  for (const Marker& marker : source.markers)
  {
    // A piece has only some of them.
    if (const auto found = newOfOld.find(marker.point); found != newOfOld.end())
    {
      markers.push_back({ found->second, marker.cell });
    }
  }
  return markers;
}

} // namespace

WorkMesh CutOpen(const Background& background, bool preserveBoundary, const Execution& execution)
{
  const SurfaceMesh& source = background.Source();
  const Flags preserved = edge::Required | (preserveBoundary ? edge::Boundary : 0);
  const Id count = Count(source.corners);
  WorkMesh mesh;
  execution.Fill(
    mesh.vertices, Count(source.sectors.firstCorner), [&](Id v) { return background.InSector(v); });
  mesh.corners = execution.Map(count, [&](Id h) { return source.sectors.ofCorner[h]; });
  mesh.mates = execution.Map(count, [&](Id h) { return source.mates[h]; });
  mesh.links = execution.Map(count,
    [&](Id h) -> Flags
    {
      return (source.Has(h, edge::Curve) ? link::Curve : 0) |
        (source.Has(h, preserved) ? link::Preserved : 0);
    });
  return mesh;
}

Adapted CloseUp(const WorkMesh& mesh, const Background& background, const Execution& execution)
{
  const std::vector<Id> vertexOf = execution.Select(Count(mesh.vertices),
    [&](Id v)
    {
      Id copy = mesh.vertices[v].nextCopy;
      while (copy > v)
      {
        copy = mesh.vertices[copy].nextCopy;
      }
      return copy == v;
    });
  std::vector<Id> pointOf;
  execution.Allocate(pointOf, Count(mesh.vertices));
  PlacedMesh placed;
  execution.Allocate(placed.points, Count(vertexOf));
  execution.Allocate(placed.normals, Count(vertexOf));
  execution.Allocate(placed.places, Count(vertexOf));
  execution.ForEach(Count(vertexOf),
    [&](Id p)
    {
      mesh.ForEachCopy(vertexOf[p], [&](Id copy) { pointOf[copy] = p; });
      placed.points[p] = mesh.vertices[vertexOf[p]].position;
      placed.places[p] = mesh.vertices[vertexOf[p]].place;
      placed.normals[p] = ShadingNormal(mesh, vertexOf[p], background);
    });
  execution.Allocate(placed.corners, Count(mesh.corners));
  execution.Allocate(placed.sourceTriangles, mesh.TriangleCount());
  execution.ForEach(mesh.TriangleCount(),
    [&](Id t)
    {
      for (Id corner = 3 * t; corner < 3 * t + 3; ++corner)
      {
        placed.corners[corner] = pointOf[mesh.corners[corner]];
      }
      placed.sourceTriangles[t] = SourceTriangle(mesh, t, background.Source());
    });
  placed.segments = Segments(mesh, background, pointOf);
  placed.markers = Markers(mesh, background.Source(), pointOf);
  AlignPlaces(background.Source(), placed, execution);
  return { std::move(placed), IsStuck(mesh, background, execution) };
}

} // namespace surfadapt
