#include "Core/Remesh/Context/Welding.h"

#include "Core/Surface/TriangleWalk.h"

#include <unordered_map>

namespace surfadapt
{
namespace
{

using PointOfVertex = IndexedVector<VertexId, Id>;

/// A vertex that is pinned to match a periodic partner may be anywhere on its curve.
bool IsPinnedToSource(const Vertex& v)
{
  return v.Is(vertex::Pinned) && v.location.Weights().maxCoeff() == 1;
}

/// The source's point at which a pinned vertex stands.
Id SourcePoint(const Vertex& v, const SurfaceMesh& source)
{
  Id k = 0;
  v.location.Weights().maxCoeff(&k);
  return source.corners[3 * v.location.triangle + k];
}

Vec3 ShadingNormal(const WorkMesh& mesh, VertexId v, const RemeshContext& context)
{
  const Vertex& vertex = mesh.vertices[v];
  if (IsPinnedToSource(vertex) || !vertex.HasNormal())
  {
    return PointNormal(context.surface, SourcePoint(vertex, context.source));
  }
  Vec3 sum = Vec3::Zero();
  mesh.ForEachCopy(v, [&](VertexId copy) { sum += mesh.vertices[copy].normal; });
  return MeanNormal(sum, vertex.normal);
}

/// The walk crosses no curve, so the triangle that it finds is in the right subdomain.
Id SourceTriangle(const WorkMesh& mesh, TriangleId t, const SurfaceMesh& source)
{
  const HalfEdgeId first = HalfEdgeOf(t, 0);
  const Vertex* start = &mesh.From(first);
  const Id under = start->location.triangle;
  if (mesh.IsPreserved(t) ||
    (under == mesh.To(first).location.triangle && under == mesh.Apex(first).location.triangle))
  {
    return under;
  }
  Vec3 centre = Vec3::Zero();
  for (const HalfEdgeId h : HalfEdgesOf(t))
  {
    centre += FlatPosition(source, mesh.From(h).location) / 3;
    if (start->IsOnCurve())
    {
      start = &mesh.From(h);
    }
  }
  return Walk(source, start->location, centre, start->normal, edge::Curve).location.triangle;
}

/// In the order and the direction of the user's lines.
std::vector<Segment> FindSegments(
  const WorkMesh& mesh, const RemeshContext& context, const PointOfVertex& pointOf)
{
  const SurfaceMesh& source = context.source;
  if (source.segments.empty())
  {
    return {};
  }
  struct Found
  {
    /// The user's segment, and how far along it.
    std::pair<Id, double> order;
    Segment segment;
  };
  std::vector<Found> found;
  for (const HalfEdgeId h : mesh.HalfEdges())
  {
    if (!mesh.Has(h, halfedge::Curve) || !mesh.IsCanonical(h))
    {
      continue;
    }
    const LoopPoint middle = context.curves.MiddleOf(mesh.From(h), mesh.To(h));
    const Id under = context.curves.Loops().HalfEdge(middle.loopEdge);
    if (source.Has(under, edge::Line))
    {
      const Id index = source.segmentOfEdge[under];
      const Segment& given = source.segments[index];
      const Id from = pointOf[mesh.FromId(h)];
      const Id to = pointOf[mesh.ToId(h)];
      found.push_back(source.corners[under] == given.from
          ? Found{ { index, middle.fraction }, { from, to, given.cell } }
          : Found{ { index, 1 - middle.fraction }, { to, from, given.cell } });
    }
  }
  std::stable_sort(
    found.begin(), found.end(), [](const Found& a, const Found& b) { return a.order < b.order; });
  std::vector<Segment> segments(found.size());
  std::transform(
    found.begin(), found.end(), segments.begin(), [](const Found& f) { return f.segment; });
  return segments;
}

std::vector<VertexCell> FindVertexCells(
  const WorkMesh& mesh, const SurfaceMesh& source, const PointOfVertex& pointOf)
{
  if (source.vertexCells.empty())
  {
    return {};
  }
  std::unordered_map<Id, Id> newOfOld;
  for (const VertexId v : mesh.Vertices())
  {
    if (IsPinnedToSource(mesh.vertices[v]))
    {
      newOfOld[SourcePoint(mesh.vertices[v], source)] = pointOf[v];
    }
  }
  std::vector<VertexCell> cells;
  for (const VertexCell& given : source.vertexCells)
  {
    // A piece has only some of them.
    if (const auto found = newOfOld.find(given.point); found != newOfOld.end())
    {
      cells.push_back({ found->second, given.cell });
    }
  }
  return cells;
}

} // namespace

std::vector<VertexId> FirstCopies(const WorkMesh& mesh, const Execution& execution)
{
  return SelectOf(mesh.Vertices(), execution, [&](VertexId v) { return mesh.IsFirstCopy(v); });
}

MappedMesh Weld(const WorkMesh& mesh, const RemeshContext& context, const Execution& execution)
{
  const std::vector<VertexId> vertexOf = FirstCopies(mesh, execution);
  PointOfVertex pointOf;
  pointOf.Allocate(Count(mesh.vertices), execution);
  MappedMesh mapped;
  execution.Allocate(mapped.points, Count(vertexOf));
  execution.Allocate(mapped.normals, Count(vertexOf));
  execution.Allocate(mapped.locations, Count(vertexOf));
  execution.Allocate(mapped.curveEdges, Count(vertexOf));
  execution.ForEach(Count(vertexOf),
    [&](Id p)
    {
      mesh.ForEachCopy(vertexOf[p], [&](VertexId copy) { pointOf[copy] = p; });
      const Vertex& vertex = mesh.vertices[vertexOf[p]];
      mapped.points[p] = vertex.position;
      mapped.locations[p] = vertex.location;
      mapped.curveEdges[p] = vertex.IsOnCurve() ? context.curves.HalfEdgeUnder(vertex) : NoId;
      mapped.normals[p] = ShadingNormal(mesh, vertexOf[p], context);
    });
  execution.Allocate(mapped.corners, Count(mesh.origins));
  execution.Allocate(mapped.sourceTriangles, mesh.TriangleCount());
  ForEachOf(mesh.Triangles(), execution,
    [&](TriangleId t)
    {
      for (const HalfEdgeId h : HalfEdgesOf(t))
      {
        mapped.corners[h.Value()] = pointOf[mesh.FromId(h)];
      }
      mapped.sourceTriangles[t.Value()] = SourceTriangle(mesh, t, context.source);
    });
  execution.Fill(mapped.cornerTriangles, context.source.seamSides.empty() ? 0 : Count(mesh.origins),
    [&](Id h) { return mesh.From(HalfEdgeId(h)).location.triangle; });
  mapped.segments = FindSegments(mesh, context, pointOf);
  mapped.vertexCells = FindVertexCells(mesh, context.source, pointOf);

  return mapped;
}

} // namespace surfadapt
