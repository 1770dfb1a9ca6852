#include "Core/Remesh/Patchwork.h"

#include "Core/Remesh/Partition.h"

#include <numeric>
#include <unordered_map>
#include <utility>

namespace surfadapt
{
namespace
{

/// A patch after the work: without gaps, and with its shared vertices left out.
struct PackedPatch
{
  /// A corner at shared vertex s holds -1 - s.
  WorkMesh mesh;
  /// Shared vertices, with the flags that the work raised.
  std::vector<std::pair<Id, vertex::Bits>> sharedFlags;
  std::vector<Id> seamHalfEdges;
  Id changes = 0;
  Id firstVertex = 0;
  Id firstHalfEdge = 0;
  Id firstSeam = 0;
};

class Round
{
public:
  Round(const WorkMesh& whole, const Partition& partition, const Execution& execution)
    : mesh(whole)
    , patchOf(partition.patchOfTriangle)
    , triangles(partition.patchCount, patchOf, execution)
    , localVertex(execution.Map(Count(whole.vertices), [](Id) { return NoId; }))
  {
    execution.Allocate(localTriangle, whole.TriangleCount());
    FindSharedVertices(execution);
  }

  Id SizeOf(Id index) const { return Count(triangles[index]); }

  /// `shared` gets, for each vertex of the patch, its number among the shared ones or NoId.
  void Extract(Id index, Patch& patch, std::vector<Id>& shared)
  {
    const IdRange own = triangles[index];
    for (Id t = 0; t < Count(own); ++t)
    {
      localTriangle[own[t]] = t;
    }
    // Room for the usual growth, so that the operators seldom allocate.
    patch.vertices.reserve(3 * own.size() / 2);
    for (std::vector<Id>* ids : { &patch.corners, &patch.siblings })
    {
      ids->reserve(8 * own.size());
      ids->resize(3 * own.size());
    }
    patch.links.resize(3 * own.size());
    patch.scores.resize(own.size());
    std::unordered_map<Id, Id> localOfShared;
    for (Id h = 0; h < Count(patch.corners); ++h)
    {
      const Id global = 3 * own[h / 3] + h % 3;
      const Id v = mesh.corners[global];
      const bool isShared = localVertex[v] < NoId;
      Id& local = isShared ? localOfShared.try_emplace(v, NoId).first->second : localVertex[v];
      if (local == NoId)
      {
        local = Count(patch.vertices);
        patch.vertices.push_back(mesh.vertices[v]);
        patch.vertices.back().halfEdge = h;
        patch.vertices.back().flags |= isShared ? vertex::Shared : 0;
        shared.push_back(isShared ? SharedNumber(v) : NoId);
      }
      patch.corners[h] = local;
      const bool isSeam = IsSeam(global);
      const Id sibling = mesh.siblings[global];
      patch.links[h] = mesh.links[global] | (isSeam ? link::Seam : 0);
      patch.siblings[h] = isSeam ? global : 3 * localTriangle[TriangleOf(sibling)] + sibling % 3;
    }
    for (Id v = 0; v < Count(patch.vertices); ++v)
    {
      patch.vertices[v].nextCopy = shared[v] == NoId ? localVertex[patch.vertices[v].nextCopy] : v;
    }
    for (Id t = 0; t < Count(own); ++t)
    {
      patch.scores[t] = mesh.scores[own[t]];
    }
  }

  /// The shared vertices, as the first of the next mesh.
  std::vector<Vertex> SharedVertices(const Execution& execution) const
  {
    return execution.Map(Count(sharedVertices),
      [&](Id s)
      {
        Vertex vertex = mesh.vertices[sharedVertices[s]];
        vertex.nextCopy = SharedNumber(vertex.nextCopy);
        return vertex;
      });
  }

private:
  Id SharedNumber(Id v) const { return -2 - localVertex[v]; }

  bool IsSeam(Id h) const
  {
    for (Id sibling = mesh.siblings[h]; sibling != h; sibling = mesh.siblings[sibling])
    {
      if (patchOf[TriangleOf(sibling)] != patchOf[TriangleOf(h)])
      {
        return true;
      }
    }
    return mesh.Has(h, link::Foreign);
  }

  /// Sheets may touch at a corner without an edge between them.
  std::vector<Id> FindPartedCorners(
    const std::vector<Id>& borders, const Execution& execution) const
  {
    std::unordered_map<Id, Id> patchOfCorner;
    for (const Id h : execution.SelectFrom(borders, [&](Id h) { return !IsSeam(h); }))
    {
      patchOfCorner[mesh.corners[h]] = patchOf[TriangleOf(h)];
    }
    std::vector<Id> parted;
    for (const auto& [v, patch] : patchOfCorner)
    {
      const auto next = patchOfCorner.find(mesh.vertices[v].nextCopy);
      if (next == patchOfCorner.end() || next->second != patch)
      {
        parted.push_back(v);
      }
    }
    return parted;
  }

  void FindSharedVertices(const Execution& execution)
  {
    std::vector<std::atomic<bool>> isShared(mesh.vertices.size());
    const auto share = [&](Id v)
    {
      while (!isShared[v].exchange(true, std::memory_order_relaxed))
      {
        v = mesh.vertices[v].nextCopy;
      }
    };
    const std::vector<Id> borders = execution.Select(Count(mesh.corners),
      [&](Id h) { return IsSeam(h) || (!mesh.IsInner(h) && mesh.At(h).Is(vertex::Pinned)); });
    execution.ForEach(Count(borders),
      [&](Id i)
      {
        if (IsSeam(borders[i]))
        {
          share(mesh.corners[borders[i]]);
          share(mesh.corners[Next(borders[i])]);
        }
      });
    const std::vector<Id> parted = FindPartedCorners(borders, execution);
    std::for_each(parted.begin(), parted.end(), share);
    execution.ForEach(Count(mesh.vertices),
      [&](Id v)
      {
        const Vertex& vertex = mesh.vertices[v];
        if (vertex.Is(vertex::Foreign) || (vertex.nextCopy != v && !vertex.IsOnCurve()))
        {
          share(v);
        }
      });
    sharedVertices = execution.Select(
      Count(isShared), [&](Id v) { return isShared[v].load(std::memory_order_relaxed); });
    execution.ForEach(
      Count(sharedVertices), [&](Id s) { localVertex[sharedVertices[s]] = -2 - s; });
  }

  const WorkMesh& mesh;
  const std::vector<Id>& patchOf;
  Groups triangles;
  std::vector<Id> localTriangle;
  /// A vertex's id in its one patch; for shared vertex s, -2 - s.
  std::vector<Id> localVertex;
  std::vector<Id> sharedVertices;
};

PackedPatch Pack(const Patch& patch, const std::vector<Id>& shared)
{
  PackedPatch piece;
  WorkMesh& packed = piece.mesh;
  std::vector<Id> newVertex(patch.vertices.size());
  Id vertexCount = 0;
  for (Id v = 0; v < Count(patch.vertices); ++v)
  {
    if (patch.vertices[v].Is(vertex::Shared))
    {
      piece.sharedFlags.emplace_back(shared[v], patch.vertices[v].flags & vertex::Due);
      newVertex[v] = -1 - shared[v];
    }
    else if (!patch.vertices[v].Is(vertex::Removed))
    {
      newVertex[v] = vertexCount++;
    }
  }
  packed.vertices.reserve(vertexCount);
  for (const Vertex& v : patch.vertices)
  {
    if (!v.Is(vertex::Shared | vertex::Removed))
    {
      packed.vertices.push_back(v);
      packed.vertices.back().nextCopy = newVertex[v.nextCopy];
    }
  }
  std::vector<Id> newHalfEdge(patch.corners.size());
  Id halfEdgeCount = 0;
  for (Id h = 0; h < Count(patch.corners); ++h)
  {
    newHalfEdge[h] = patch.corners[h] == NoId ? NoId : halfEdgeCount++;
  }
  packed.corners.resize(halfEdgeCount);
  packed.siblings.resize(halfEdgeCount);
  packed.links.resize(halfEdgeCount);
  packed.scores.resize(halfEdgeCount / 3);
  for (Id h = 0; h < Count(patch.corners); ++h)
  {
    if (const Id to = newHalfEdge[h]; to != NoId)
    {
      packed.corners[to] = newVertex[patch.corners[h]];
      packed.scores[TriangleOf(to)] = patch.scores[TriangleOf(h)];
      packed.links[to] = patch.links[h];
      packed.siblings[to] =
        patch.Has(h, link::Seam) ? patch.siblings[h] : newHalfEdge[patch.siblings[h]];
      if (patch.Has(h, link::Seam))
      {
        piece.seamHalfEdges.push_back(to);
      }
    }
  }
  return piece;
}

void Unpack(const PackedPatch& piece, WorkMesh& mesh)
{
  const WorkMesh& packed = piece.mesh;
  for (Id v = 0; v < Count(packed.vertices); ++v)
  {
    Vertex& vertex = mesh.vertices[piece.firstVertex + v] = packed.vertices[v];
    vertex.nextCopy += piece.firstVertex;
  }
  for (Id h = 0; h < Count(packed.corners); ++h)
  {
    const Id v = packed.corners[h];
    mesh.corners[piece.firstHalfEdge + h] = v < 0 ? -1 - v : piece.firstVertex + v;
    mesh.siblings[piece.firstHalfEdge + h] =
      packed.Has(h, link::Seam) ? NoId : piece.firstHalfEdge + packed.siblings[h];
    mesh.links[piece.firstHalfEdge + h] = packed.links[h] & ~link::Seam;
  }
  std::copy(packed.scores.begin(), packed.scores.end(),
    mesh.scores.begin() + TriangleOf(piece.firstHalfEdge));
}

void Reserve(WorkMesh& mesh, Id vertexCount, Id halfEdgeCount, const Execution& execution)
{
  execution.Allocate(mesh.vertices, vertexCount);
  execution.Allocate(mesh.corners, halfEdgeCount);
  execution.Allocate(mesh.siblings, halfEdgeCount);
  execution.Allocate(mesh.links, halfEdgeCount);
  execution.Allocate(mesh.scores, halfEdgeCount / 3);
}

/// Replaces the mesh by the shared vertices and the pieces. Returns the triangles on the seams.
std::vector<Id> Join(std::vector<PackedPatch>& pieces, std::vector<Vertex> shared, WorkMesh& mesh,
  const Execution& execution)
{
  Id vertexCount = Count(shared);
  Id halfEdgeCount = 0;
  Id seamCount = 0;
  for (PackedPatch& piece : pieces)
  {
    piece.firstSeam = std::exchange(seamCount, seamCount + Count(piece.seamHalfEdges));
    piece.firstVertex = std::exchange(vertexCount, vertexCount + Count(piece.mesh.vertices));
    piece.firstHalfEdge = std::exchange(halfEdgeCount, halfEdgeCount + Count(piece.mesh.corners));
    for (const auto& [s, flags] : piece.sharedFlags)
    {
      shared[s].flags |= flags;
    }
  }
  // The old corners are no longer needed: they now map the old seams to the new.
  std::vector<Id>& newOfOld = mesh.corners;
  std::vector<std::pair<Id, Id>> seamMates(seamCount);
  execution.RunTasks(Count(pieces),
    [&](Id i)
    {
      const PackedPatch& piece = pieces[i];
      Id seam = piece.firstSeam;
      for (const Id h : piece.seamHalfEdges)
      {
        newOfOld[piece.mesh.siblings[h]] = piece.firstHalfEdge + h;
        seamMates[seam++] = { piece.firstHalfEdge + h, mesh.siblings[piece.mesh.siblings[h]] };
      }
    });
  execution.ForEach(
    Count(seamMates), [&](Id i) { seamMates[i].second = newOfOld[seamMates[i].second]; });
  if (mesh.corners.capacity() < static_cast<std::size_t>(halfEdgeCount))
  {
    // With room, so that the next rounds find their pages mapped.
    Reserve(mesh, vertexCount + vertexCount / 16, halfEdgeCount + halfEdgeCount / 16, execution);
  }
  Reserve(mesh, vertexCount, halfEdgeCount, execution);
  execution.ForEach(Count(shared), [&](Id s) { mesh.vertices[s] = shared[s]; });
  execution.RunTasks(Count(pieces),
    [&](Id i)
    {
      Unpack(pieces[i], mesh);
      // Whole, so that each thread's heap can shrink.
      pieces[i] = {};
    });
  return execution.Map(Count(seamMates),
    [&](Id i)
    {
      mesh.siblings[seamMates[i].first] = seamMates[i].second;
      return TriangleOf(seamMates[i].first);
    });
}

} // namespace

Id Patchwork::RunRound(
  const std::function<Id(Patch&)>& work, double unit, const Execution& execution)
{
  const Partition partition = GrowPatches(mesh, seamTriangles, execution);
  Round round(mesh, partition, execution);
  std::vector<PackedPatch> pieces(partition.patchCount);
  // The largest first, so that the threads finish together.
  std::vector<Id> order(pieces.size());
  std::iota(order.begin(), order.end(), 0);
  // Progress can only be told between parallel loops.
  constexpr Id PatchesPerBatch = 512;
  for (Id first = 0; first < Count(pieces); first += PatchesPerBatch)
  {
    execution.Report(static_cast<double>(first) / Count(pieces));
    const Id end = std::min(first + PatchesPerBatch, Count(pieces));
    std::sort(order.begin() + first, order.begin() + end,
      [&](Id a, Id b) { return round.SizeOf(a) > round.SizeOf(b); });
    execution.RunTasks(end - first,
      [&](Id task)
      {
        const Id i = order[first + task];
        Patch patch(background, unit);
        std::vector<Id> shared;
        round.Extract(i, patch, shared);
        const Id changes = work(patch);
        pieces[i] = Pack(patch, shared);
        pieces[i].changes = changes;
      });
  }
  const Id changes = std::accumulate(pieces.begin(), pieces.end(), 0,
    [](Id sum, const PackedPatch& piece) { return sum + piece.changes; });
  seamTriangles = Join(pieces, round.SharedVertices(execution), mesh, execution);
  return changes;
}

} // namespace surfadapt
