#include "Core/Remesh/WorkMesh/Validation.h"

#include "Core/Base/Assert.h"

namespace surfadapt
{
namespace
{

/// Whether `next` permutes the keys that are alive, so that they form cycles.
template <typename Key, typename IsAlive, typename NextOf>
bool FormsCycles(IndexRange<Key> keys, IsAlive&& isAlive, NextOf&& nextOf)
{
  IndexedVector<Key, bool> isReached(Count(keys), false);
  for (const Key key : keys)
  {
    if (!isAlive(key))
    {
      continue;
    }
    const Key next = nextOf(key);
    if (!isReached.Has(next) || !isAlive(next) || isReached[next])
    {
      return false;
    }
    isReached[next] = true;
  }
  return true;
}

void ValidateIndices(const WorkMesh& mesh)
{
  Assert(Count(mesh.origins) == 3 * mesh.TriangleCount() &&
      mesh.siblings.size() == mesh.origins.size() && mesh.edgeFlags.size() == mesh.origins.size(),
    "a triangle has three half-edges");
  const auto isVertex = [&](VertexId v)
  { return mesh.vertices.Has(v) && !mesh.vertices[v].Is(vertex::Removed); };
  for (const HalfEdgeId h : mesh.HalfEdges())
  {
    Assert(mesh.IsRemoved(h) == mesh.IsRemoved(Next(h)), "a triangle is removed whole");
    Assert(mesh.IsRemoved(h) || isVertex(mesh.FromId(h)), "a triangle's vertices exist");
  }
  Assert(FormsCycles(
           mesh.HalfEdges(), [&](HalfEdgeId h) { return !mesh.IsRemoved(h); },
           [&](HalfEdgeId h) { return mesh.siblings[h]; }),
    "siblings form cycles");
  Assert(
    FormsCycles(mesh.Vertices(), isVertex, [&](VertexId v) { return mesh.vertices[v].nextCopy; }),
    "copies form cycles");
}

void ValidateVertex(const WorkMesh& mesh, const Vertex& v)
{
  const Vertex& copy = mesh.vertices[v.nextCopy];
  Assert(v.position.allFinite() && v.metric.c.allFinite(), "positions and metrics are finite");
  Assert(v.position == copy.position, "copies have one position");
  Assert(v.Is(vertex::Pinned) == copy.Is(vertex::Pinned), "copies are pinned together");
}

using Points = IndexedVector<VertexId, VertexId>;

void ValidateHalfEdge(const WorkMesh& mesh, const Points& points, HalfEdgeId h)
{
  const HalfEdgeId sibling = mesh.siblings[h];
  const auto endsOf = [&](HalfEdgeId any)
  { return std::minmax(points[mesh.FromId(any)], points[mesh.ToId(any)]); };
  Assert(endsOf(h).first != endsOf(h).second, "an edge joins two points");
  Assert(endsOf(h) == endsOf(sibling), "siblings join the same points");
  Assert(mesh.edgeFlags[h] == mesh.edgeFlags[sibling], "siblings have the same flags");
  if (mesh.IsInner(h))
  {
    Assert(mesh.siblings[sibling] == h && mesh.FromId(h) == mesh.ToId(sibling),
      "an inner edge has two opposite half-edges");
  }
  if (mesh.Has(h, halfedge::Curve))
  {
    Assert(mesh.From(h).IsOnCurve() && mesh.To(h).IsOnCurve(), "a curve's vertices lie on it");
  }
  if (mesh.Has(h, halfedge::Interface | halfedge::Remote))
  {
    constexpr VertexFlags OnInterface = vertex::Shared | vertex::Remote;
    Assert(sibling == h && mesh.From(h).Is(OnInterface) && mesh.To(h).Is(OnInterface),
      "an interface is cut and frozen");
  }
}

/// The number of half-edges that a turn around the origin of `start` meets, either way.
Id StarSize(const WorkMesh& mesh, HalfEdgeId start)
{
  Id size = 1;
  for (HalfEdgeId h = start; mesh.IsInner(Previous(h)); ++size)
  {
    h = mesh.siblings[Previous(h)];
    if (h == start)
    {
      return size;
    }
  }
  for (HalfEdgeId h = start; mesh.IsInner(h); h = Next(mesh.siblings[h]))
  {
    ++size;
  }
  return size;
}

void ValidateConnectivity(const WorkMesh& mesh, const Points& points)
{
  IndexedVector<VertexId, Id> valences(mesh.vertices.size(), 0);
  IndexedVector<VertexId, HalfEdgeId> outgoing(mesh.vertices.size());
  std::vector<std::pair<VertexId, VertexId>> edges;
  for (const HalfEdgeId h : mesh.HalfEdges())
  {
    if (mesh.IsRemoved(h))
    {
      continue;
    }
    ValidateHalfEdge(mesh, points, h);
    ++valences[mesh.FromId(h)];
    outgoing[mesh.FromId(h)] = h;
    if (mesh.IsCanonical(h) && !mesh.Has(h, halfedge::Interface | halfedge::Remote))
    {
      edges.emplace_back(std::minmax(points[mesh.FromId(h)], points[mesh.ToId(h)]));
    }
  }
  std::sort(edges.begin(), edges.end());
  Assert(std::adjacent_find(edges.begin(), edges.end()) == edges.end(), "no edge exists twice");
  for (const VertexId v : mesh.Vertices())
  {
    const Vertex& vertex = mesh.vertices[v];
    if (vertex.Is(vertex::Removed))
    {
      continue;
    }
    ValidateVertex(mesh, vertex);
    Assert(valences[v] > 0, "every vertex is used");
    Assert(vertex.Is(vertex::Shared | vertex::Remote) || StarSize(mesh, outgoing[v]) == valences[v],
      "a vertex has one star");
  }
}

} // namespace

void Validate(const WorkMesh& mesh)
{
  ValidateIndices(mesh);
  Points points(mesh.vertices.size());
  for (const VertexId v : mesh.Vertices())
  {
    if (!points[v].IsValid() && !mesh.vertices[v].Is(vertex::Removed))
    {
      mesh.ForEachCopy(v, [&](VertexId copy) { points[copy] = v; });
    }
  }
  ValidateConnectivity(mesh, points);
}

void Validate(const Submesh& mesh)
{
  ValidateIndices(mesh);
  ValidateConnectivity(mesh, mesh.points);
  for (const VertexId v : mesh.Vertices())
  {
    const Vertex& vertex = mesh.vertices[v];
    if (!vertex.Is(vertex::Removed | vertex::Shared))
    {
      Assert(mesh.FromId(mesh.outgoing[v]) == v, "a vertex knows a half-edge that leaves it");
      Assert(mesh.IsSamePoint(v, vertex.nextCopy), "copies know their point");
    }
  }
}

} // namespace surfadapt
