#include "Core/Remesh/Ranks/Subset.h"

namespace surfadapt
{

void CutRemoteEdges(WorkMesh& mesh, const Execution& execution)
{
  const auto isRemote = [&](HalfEdgeId h) { return mesh.Has(h, halfedge::Remote); };
  for (const HalfEdgeId h : SelectOf(mesh.HalfEdges(), execution, isRemote))
  {
    mesh.siblings[h] = h;
    for (const VertexId v : { mesh.FromId(h), mesh.ToId(h) })
    {
      mesh.ForEachCopy(v, [&](VertexId copy) { mesh.vertices[copy].flags |= vertex::Remote; });
    }
  }
}

WorkMesh SubsetOf(
  const WorkMesh& mesh, const std::vector<TriangleId>& triangles, const Execution& execution)
{
  const Id count = 3 * Count(triangles);
  const auto oldOf = [&](HalfEdgeId h)
  { return HalfEdgeOf(triangles[TriangleOf(h).Value()], SideOf(h)); };
  const std::vector<Id> kept = execution.Marked(
    Count(mesh.vertices), count, [&](Id h) { return mesh.FromId(oldOf(HalfEdgeId(h))).Value(); });
  IndexedVector<VertexId, VertexId> newVertex;
  newVertex.Allocate(Count(mesh.vertices), execution);
  execution.ForEach(Count(kept), [&](Id v) { newVertex[VertexId(kept[v])] = VertexId(v); });
  IndexedVector<TriangleId, TriangleId> newTriangle;
  newTriangle.Allocate(mesh.TriangleCount(), execution);
  execution.ForEach(Count(triangles), [&](Id t) { newTriangle[triangles[t]] = TriangleId(t); });

  WorkMesh subset;
  subset.vertices.Fill(Count(kept), execution,
    [&](VertexId v)
    {
      const VertexId old(kept[v.Value()]);
      Vertex vertex = mesh.vertices[old];
      while (!newVertex[vertex.nextCopy].IsValid())
      {
        vertex.nextCopy = mesh.vertices[vertex.nextCopy].nextCopy;
      }
      vertex.nextCopy = newVertex[vertex.nextCopy];
      mesh.ForEachCopy(
        old, [&](VertexId copy) { vertex.flags |= vertex::Remote.If(!newVertex[copy].IsValid()); });
      return vertex;
    });
  subset.origins.Fill(
    count, execution, [&](HalfEdgeId h) { return newVertex[mesh.FromId(oldOf(h))]; });
  subset.edgeFlags.Fill(count, execution,
    [&](HalfEdgeId h)
    {
      HalfEdgeFlags flags = mesh.edgeFlags[oldOf(h)];
      mesh.ForEachSibling(oldOf(h),
        [&](HalfEdgeId any)
        { flags |= halfedge::Remote.If(!newTriangle[TriangleOf(any)].IsValid()); });
      return flags;
    });
  subset.siblings.Fill(count, execution,
    [&](HalfEdgeId h)
    {
      const HalfEdgeId old = mesh.siblings[oldOf(h)];
      return subset.Has(h, halfedge::Remote)
        ? h
        : HalfEdgeOf(newTriangle[TriangleOf(old)], SideOf(old));
    });
  subset.scores.Fill(
    Count(triangles), execution, [&](TriangleId t) { return mesh.scores[triangles[t.Value()]]; });
  CutRemoteEdges(subset, execution);
  return subset;
}

} // namespace surfadapt
