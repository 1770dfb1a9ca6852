#include "Core/Remesh/Threads/SubmeshExtraction.h"

#include "Core/Remesh/Threads/SharedVertices.h"

#include <unordered_map>

namespace surfadapt
{

SubmeshExtractor::SubmeshExtractor(
  const WorkMesh& whole, const Partition& division, const Execution& execution)
  : mesh(whole)
  , partition(division)
  , triangles(division.submeshCount, division.submeshOf, execution)
  , sharedVertices(FindSharedVertices(whole, division, execution))
{
  sharedNumbers.Allocate(Count(mesh.vertices), execution);
  localVertices.Allocate(Count(mesh.vertices), execution);
  localTriangles.Allocate(mesh.TriangleCount(), execution);
  sharedPoints.Allocate(Count(sharedVertices), execution);
  execution.ForEach(
    Count(sharedVertices), [&](Id s) { sharedNumbers[sharedVertices[s]] = VertexId(s); });
  ForEachOf(sharedVertices, execution,
    [&](VertexId v)
    {
      if (mesh.IsFirstCopy(v))
      {
        mesh.ForEachCopy(
          v, [&](VertexId copy) { sharedPoints[sharedNumbers[copy]] = sharedNumbers[v]; });
      }
    });
}

SharedNumbers SubmeshExtractor::Extract(Id index, Submesh& submesh)
{
  const IdRange own = triangles[index];
  // Room for the usual growth, so that the operators seldom allocate.
  submesh.vertices.reserve(3 * own.size() / 2);
  const auto size = [&](auto& ofHalfEdges)
  {
    ofHalfEdges.reserve(3 * (3 * own.size()));
    ofHalfEdges.resize(3 * own.size());
  };
  size(submesh.origins);
  size(submesh.siblings);
  size(submesh.edgeFlags);
  size(submesh.wholeHalfEdges);
  submesh.scores.resize(own.size());
  for (const TriangleId t : submesh.Triangles())
  {
    const TriangleId whole(own[t.Value()]);
    localTriangles[whole] = t;
    submesh.scores[t] = mesh.scores[whole];
  }
  SharedNumbers shared;
  std::unordered_map<Id, VertexId> localOfShared;
  for (const HalfEdgeId h : submesh.HalfEdges())
  {
    const HalfEdgeId whole = HalfEdgeOf(TriangleId(own[TriangleOf(h).Value()]), SideOf(h));
    const VertexId v = mesh.FromId(whole);
    const VertexId number = sharedNumbers[v];
    VertexId& local = number.IsValid() ? localOfShared[number.Value()] : localVertices[v];
    if (!local.IsValid())
    {
      local = submesh.vertices.Append(mesh.vertices[v]);
      submesh.vertices[local].flags |= vertex::Shared.If(number.IsValid());
      submesh.outgoing.push_back(h);
      shared.push_back(number);
    }
    submesh.origins[h] = local;
    submesh.edgeFlags[h] = mesh.edgeFlags[whole];
    if (partition.IsInterface(mesh, whole))
    {
      submesh.edgeFlags[h] |= halfedge::Interface;
      submesh.siblings[h] = h;
      submesh.wholeHalfEdges[h] = whole;
    }
    else
    {
      const HalfEdgeId sibling = mesh.siblings[whole];
      submesh.siblings[h] = HalfEdgeOf(localTriangles[TriangleOf(sibling)], SideOf(sibling));
    }
  }
  LinkCopies(submesh, shared);
  return shared;
}

void SubmeshExtractor::LinkCopies(Submesh& submesh, const SharedNumbers& shared) const
{
  submesh.points.resize(submesh.vertices.size());
  std::unordered_map<Id, VertexId> localOfPoint;
  for (const VertexId v : submesh.Vertices())
  {
    VertexId& nextCopy = submesh.vertices[v].nextCopy;
    if (shared[v].IsValid())
    {
      nextCopy = v;
      submesh.points[v] = localOfPoint.emplace(sharedPoints[shared[v]].Value(), v).first->second;
    }
    else
    {
      nextCopy = localVertices[nextCopy];
    }
  }
  for (const VertexId v : submesh.Vertices())
  {
    if (!submesh.points[v].IsValid())
    {
      submesh.ForEachCopy(v, [&](VertexId copy) { submesh.points[copy] = v; });
    }
  }
}

std::vector<Vertex> SubmeshExtractor::SharedVertices(const Execution& execution) const
{
  return execution.Map(Count(sharedVertices),
    [&](Id s)
    {
      Vertex vertex = mesh.vertices[sharedVertices[s]];
      vertex.nextCopy = sharedNumbers[vertex.nextCopy];
      return vertex;
    });
}

} // namespace surfadapt
