#include "Core/Remesh/Threads/SubmeshJoining.h"

namespace surfadapt
{
namespace
{

/// Where the parts of a submesh start in the whole mesh.
struct Offsets
{
  VertexId Of(VertexId v) const { return VertexId(vertex + v.Value()); }
  HalfEdgeId Of(HalfEdgeId h) const { return HalfEdgeId(3 * triangle + h.Value()); }

  Id vertex;
  Id triangle;
  Id interfaceEdge;
};

void Unpack(const PackedSubmesh& submesh, const Offsets& offsets, WorkMesh& mesh)
{
  const WorkMesh& packed = submesh.mesh;
  for (const VertexId v : packed.Vertices())
  {
    Vertex& vertex = mesh.vertices[offsets.Of(v)];
    vertex = packed.vertices[v];
    vertex.nextCopy = offsets.Of(vertex.nextCopy);
  }
  const Id ownCount = Count(packed.vertices);
  for (const HalfEdgeId h : packed.HalfEdges())
  {
    const VertexId v = packed.FromId(h);
    const HalfEdgeId to = offsets.Of(h);
    mesh.origins[to] =
      v.Value() < ownCount ? offsets.Of(v) : submesh.shared[v.Value() - ownCount].number;
    mesh.siblings[to] = offsets.Of(packed.siblings[h]);
    mesh.edgeFlags[to] = packed.edgeFlags[h].Without(halfedge::Interface);
  }
  std::copy(packed.scores.begin(), packed.scores.end(), mesh.scores.begin() + offsets.triangle);
}

void Resize(WorkMesh& mesh, Id vertexCount, Id triangleCount, const Execution& execution)
{
  mesh.vertices.Allocate(vertexCount, execution);
  mesh.origins.Allocate(3 * triangleCount, execution);
  mesh.siblings.Allocate(3 * triangleCount, execution);
  mesh.edgeFlags.Allocate(3 * triangleCount, execution);
  mesh.scores.Allocate(triangleCount, execution);
}

/// The half-edges of the next mesh that lie on an interface, in order, each with its sibling.
/// `offsets` has the totals at its end.
std::vector<std::pair<HalfEdgeId, HalfEdgeId>> MatchInterfaces(
  const std::vector<PackedSubmesh>& submeshes, const std::vector<Offsets>& offsets,
  const WorkMesh& former, const Partition& partition, const Execution& execution)
{
  const auto newOf = [&](HalfEdgeId old)
  {
    const Id i = partition.SubmeshOf(old);
    const auto& edges = submeshes[i].interface;
    return offsets[i].Of(
      std::lower_bound(edges.begin(), edges.end(), PackedSubmesh::InterfaceEdge{ {}, old })
        ->packed);
  };
  std::vector<std::pair<HalfEdgeId, HalfEdgeId>> pairs(offsets.back().interfaceEdge);
  execution.RunTasks(Count(submeshes),
    [&](Id i)
    {
      const auto& edges = submeshes[i].interface;
      const auto first = pairs.begin() + offsets[i].interfaceEdge;
      const auto last = std::transform(edges.begin(), edges.end(), first,
        [&](const PackedSubmesh::InterfaceEdge& edge)
        { return std::pair(offsets[i].Of(edge.packed), newOf(former.siblings[edge.former])); });
      std::sort(first, last);
    });
  return pairs;
}

} // namespace

PackedSubmesh Pack(const Submesh& submesh, const SharedNumbers& numbers)
{
  PackedSubmesh result;
  WorkMesh& packed = result.mesh;
  const auto isOwn = [](const Vertex& v) { return !v.Is(vertex::Shared | vertex::Removed); };
  const Id ownCount =
    static_cast<Id>(std::count_if(submesh.vertices.begin(), submesh.vertices.end(), isOwn));
  packed.vertices.reserve(ownCount);
  IndexedVector<VertexId, VertexId> newVertex(submesh.vertices.size());
  for (const VertexId v : submesh.Vertices())
  {
    const Vertex& vertex = submesh.vertices[v];
    if (isOwn(vertex))
    {
      newVertex[v] = packed.vertices.Append(vertex);
    }
    else if (vertex.Is(vertex::Shared))
    {
      newVertex[v] = VertexId(ownCount + Count(result.shared));
      result.shared.push_back({ numbers[v], vertex.dirt });
    }
  }
  for (Vertex& vertex : packed.vertices)
  {
    vertex.nextCopy = newVertex[vertex.nextCopy];
  }
  IndexedVector<HalfEdgeId, HalfEdgeId> newHalfEdge(submesh.origins.size());
  Id count = 0;
  for (const HalfEdgeId h : submesh.HalfEdges())
  {
    if (!submesh.IsRemoved(h))
    {
      newHalfEdge[h] = HalfEdgeId(count);
      ++count;
    }
  }
  packed.origins.resize(count);
  packed.siblings.resize(count);
  packed.edgeFlags.resize(count);
  packed.scores.resize(count / 3);
  for (const HalfEdgeId h : submesh.HalfEdges())
  {
    const HalfEdgeId to = newHalfEdge[h];
    if (!to.IsValid())
    {
      continue;
    }
    packed.origins[to] = newVertex[submesh.FromId(h)];
    packed.siblings[to] = newHalfEdge[submesh.siblings[h]];
    packed.edgeFlags[to] = submesh.edgeFlags[h];
    packed.scores[TriangleOf(to)] = submesh.scores[TriangleOf(h)];
    if (submesh.Has(h, halfedge::Interface))
    {
      result.interface.push_back({ to, submesh.wholeHalfEdges[h] });
    }
  }
  std::sort(result.interface.begin(), result.interface.end());
  return result;
}

std::vector<TriangleId> Join(std::vector<PackedSubmesh>& submeshes, std::vector<Vertex> shared,
  const Partition& partition, WorkMesh& mesh, const Execution& execution)
{
  std::vector<Offsets> offsets = { { Count(shared), 0, 0 } };
  for (const PackedSubmesh& submesh : submeshes)
  {
    const Offsets first = offsets.back();
    offsets.push_back(
      { first.vertex + Count(submesh.mesh.vertices), first.triangle + submesh.mesh.TriangleCount(),
        first.interfaceEdge + Count(submesh.interface) });
    for (const auto& [number, dirt] : submesh.shared)
    {
      shared[number.Value()].dirt |= dirt;
    }
  }
  const auto pairs = MatchInterfaces(submeshes, offsets, mesh, partition, execution);
  const Id vertexCount = offsets.back().vertex;
  const Id triangleCount = offsets.back().triangle;
  if (mesh.scores.capacity() < static_cast<std::size_t>(triangleCount))
  {
    // With room, so that the next rounds find their pages mapped.
    constexpr Id RoomDivisor = 16;
    Resize(mesh, vertexCount + vertexCount / RoomDivisor,
      triangleCount + triangleCount / RoomDivisor, execution);
  }
  Resize(mesh, vertexCount, triangleCount, execution);
  execution.ForEach(Count(shared), [&](Id s) { mesh.vertices[VertexId(s)] = shared[s]; });
  execution.RunTasks(Count(submeshes),
    [&](Id i)
    {
      Unpack(submeshes[i], offsets[i], mesh);
      // Whole, so that each thread's heap can shrink.
      submeshes[i] = {};
    });
  execution.ForEach(Count(pairs), [&](Id i) { mesh.siblings[pairs[i].first] = pairs[i].second; });
  return execution.Map(Count(pairs), [&](Id i) { return TriangleOf(pairs[i].first); });
}

} // namespace surfadapt
