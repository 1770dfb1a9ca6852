#include "Core/Remesh/Conversion.h"

#include "Core/Remesh/Fit.h"
#include "Core/Surface/TriangleWalk.h"

#include <unordered_map>

namespace surfadapt
{
namespace
{

/// The source's corner at which a pinned vertex stands.
Id SourceCorner(const Vertex& v)
{
  Id k = 0;
  v.location.Weights().maxCoeff(&k);
  return 3 * v.location.triangle + k;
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
  const Id first = mesh.At(3 * triangle).location.triangle;
  if (first == mesh.At(3 * triangle + 1).location.triangle &&
    first == mesh.At(3 * triangle + 2).location.triangle)
  {
    return first;
  }
  Vec3 centre = Vec3::Zero();
  const Vertex* start = nullptr;
  for (Id corner = 3 * triangle; corner < 3 * triangle + 3; ++corner)
  {
    centre += FlatPosition(source, mesh.At(corner).location) / 3;
    start = start == nullptr || start->IsOnCurve() ? &mesh.At(corner) : start;
  }
  return Walk(source, start->location, centre, start->normal, edge::Curve).location.triangle;
}

std::vector<Segment> Segments(
  const WorkMesh& mesh, const Background& background, const std::vector<Id>& pointOf)
{
  const SurfaceMesh& source = background.Source();
  const FeatureLoops& loops = background.SourceLoops();
  std::vector<std::tuple<Id, double, Segment>> found;
  for (Id h = 0; h < Count(mesh.corners) && !source.segments.empty(); ++h)
  {
    bool isFirstSibling = mesh.Has(h, link::Curve);
    ForEachSibling(
      mesh.siblings, h, [&](Id sibling) { isFirstSibling = isFirstSibling && h <= sibling; });
    if (!isFirstSibling)
    {
      continue;
    }
    const double length = background.LoopDistance(mesh.At(h), mesh.At(Next(h)));
    const LoopPoint middle = loops.Advance(background.LoopPointOf(mesh.At(h)), length / 2);
    const Id under = loops.HalfEdge(middle.loopEdge);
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

std::vector<VertexCell> VertexCells(
  const WorkMesh& mesh, const SurfaceMesh& source, const std::vector<Id>& pointOf)
{
  std::unordered_map<Id, Id> newOfOld;
  for (Id v = 0; v < Count(mesh.vertices) && !source.vertexCells.empty(); ++v)
  {
    if (mesh.vertices[v].Is(vertex::Pinned))
    {
      newOfOld[source.corners[SourceCorner(mesh.vertices[v])]] = pointOf[v];
    }
  }
  std::vector<VertexCell> vertexCells;
  for (const VertexCell& vertexCell : source.vertexCells)
  {
    // A piece has only some of them.
    if (const auto found = newOfOld.find(vertexCell.point); found != newOfOld.end())
    {
      vertexCells.push_back({ found->second, vertexCell.cell });
    }
  }
  return vertexCells;
}

} // namespace

WorkMesh CutOpen(const Background& background, bool preserveBoundary, const Execution& execution)
{
  const SurfaceMesh& source = background.Source();
  const EdgeFlags preserved = edge::Required | edge::Boundary.If(preserveBoundary);
  const Id count = Count(source.corners);
  WorkMesh mesh;
  execution.Fill(
    mesh.vertices, Count(source.sectors.firstCorner), [&](Id v) { return background.InSector(v); });
  mesh.corners = execution.Map(count, [&](Id h) { return source.sectors.ofCorner[h]; });
  mesh.siblings = execution.Map(count, [&](Id h) { return source.siblings[h]; });
  mesh.links = execution.Map(count,
    [&](Id h) -> std::uint8_t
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
  MappedMesh mapped;
  execution.Allocate(mapped.points, Count(vertexOf));
  execution.Allocate(mapped.normals, Count(vertexOf));
  execution.Allocate(mapped.locations, Count(vertexOf));
  execution.ForEach(Count(vertexOf),
    [&](Id p)
    {
      mesh.ForEachCopy(vertexOf[p], [&](Id copy) { pointOf[copy] = p; });
      mapped.points[p] = mesh.vertices[vertexOf[p]].position;
      mapped.locations[p] = mesh.vertices[vertexOf[p]].location;
      mapped.normals[p] = ShadingNormal(mesh, vertexOf[p], background);
    });
  execution.Allocate(mapped.corners, Count(mesh.corners));
  execution.Allocate(mapped.sourceTriangles, mesh.TriangleCount());
  execution.ForEach(mesh.TriangleCount(),
    [&](Id t)
    {
      for (Id corner = 3 * t; corner < 3 * t + 3; ++corner)
      {
        mapped.corners[corner] = pointOf[mesh.corners[corner]];
      }
      mapped.sourceTriangles[t] = SourceTriangle(mesh, t, background.Source());
    });
  mapped.segments = Segments(mesh, background, pointOf);
  mapped.vertexCells = VertexCells(mesh, background.Source(), pointOf);
  AlignLocations(background.Source(), mapped, execution);
  return { std::move(mapped), IsStuck(mesh, background, execution) };
}

} // namespace surfadapt
