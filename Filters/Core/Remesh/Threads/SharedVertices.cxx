#include "Core/Remesh/Threads/SharedVertices.h"

#include <unordered_map>

namespace surfadapt
{
namespace
{

/// Sheets may touch at a corner without an edge between them. `borders` has the half-edges that
/// leave such corners along a curve.
std::vector<VertexId> FindPartedCorners(
  const WorkMesh& mesh, const Partition& partition, const std::vector<HalfEdgeId>& borders)
{
  std::unordered_map<Id, Id> submeshOfCorner;
  for (const HalfEdgeId h : borders)
  {
    submeshOfCorner[mesh.FromId(h).Value()] = partition.SubmeshOf(h);
  }
  std::vector<VertexId> parted;
  for (const HalfEdgeId h : borders)
  {
    const auto next = submeshOfCorner.find(mesh.From(h).nextCopy.Value());
    if (next == submeshOfCorner.end() || next->second != partition.SubmeshOf(h))
    {
      parted.push_back(mesh.FromId(h));
    }
  }
  return parted;
}

} // namespace

std::vector<VertexId> FindSharedVertices(
  const WorkMesh& mesh, const Partition& partition, const Execution& execution)
{
  IndexedVector<VertexId, std::atomic<bool>> isShared(mesh.vertices.size());
  // A copy that is marked already has a thread that goes on from it.
  const auto share = [&](VertexId v)
  {
    while (!isShared[v].exchange(true, std::memory_order_relaxed))
    {
      v = mesh.vertices[v].nextCopy;
    }
  };
  const auto isInterface = [&](HalfEdgeId h) { return partition.IsInterface(mesh, h); };
  const std::vector<HalfEdgeId> borders = SelectOf(mesh.HalfEdges(), execution,
    [&](HalfEdgeId h)
    { return isInterface(h) || (!mesh.IsInner(h) && mesh.From(h).Is(vertex::Pinned)); });
  ForEachOf(borders, execution,
    [&](HalfEdgeId h)
    {
      if (isInterface(h))
      {
        share(mesh.FromId(h));
        share(mesh.ToId(h));
      }
    });
  const std::vector<VertexId> parted =
    FindPartedCorners(mesh, partition, SelectOf(borders, execution, std::not_fn(isInterface)));
  std::for_each(parted.begin(), parted.end(), share);
  ForEachOf(mesh.Vertices(), execution,
    [&](VertexId v)
    {
      // Closed sheets that touch at a point have no curve to tell where their copies are.
      const Vertex& vertex = mesh.vertices[v];
      if (vertex.Is(vertex::Remote) || (vertex.nextCopy != v && !vertex.IsOnCurve()))
      {
        share(v);
      }
    });
  return SelectOf(mesh.Vertices(), execution,
    [&](VertexId v) { return isShared[v].load(std::memory_order_relaxed); });
}

} // namespace surfadapt
