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
struct Piece
{
  /// A corner at shared vertex s holds -1 - s.
  WorkMesh mesh;
  /// Shared vertices, with the flags that the work raised.
  std::vector<std::pair<Id, vertex::Bits>> sharedFlags;
  std::vector<Id> seamHalfEdges;
  Id changes = 0;
  Id firstVertex = 0;
  Id firstHalfEdge = 0;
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
    for (std::vector<Id>* ids : { &patch.corners, &patch.mates })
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
      const Id mate = mesh.mates[global];
      patch.links[h] = mesh.links[global] | (isSeam ? link::Seam : 0);
      patch.mates[h] = isSeam ? global : 3 * localTriangle[TriangleOf(mate)] + mate % 3;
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
    for (Id mate = mesh.mates[h]; mate != h; mate = mesh.mates[mate])
    {
      if (patchOf[TriangleOf(mate)] != patchOf[TriangleOf(h)])
      {
        return true;
      }
    }
    return mesh.Has(h, link::Foreign);
  }

  void FindSharedVertices(const Execution& execution)
  {
    const auto share = [&](Id v)
    {
      for (; localVertex[v] == NoId; v = mesh.vertices[v].nextCopy)
      {
        localVertex[v] = 0;
        sharedVertices.push_back(v);
      }
    };
    // Sheets may touch at a corner without an edge between them.
    std::unordered_map<Id, Id> patchOfCorner;
    const auto mayPart = [&](Id h)
    { return IsSeam(h) || (!mesh.IsInner(h) && mesh.At(h).Is(vertex::Pinned)); };
    for (const Id h : execution.Select(Count(mesh.corners), mayPart))
    {
      if (IsSeam(h))
      {
        share(mesh.corners[h]);
        share(mesh.corners[Next(h)]);
      }
      else
      {
        patchOfCorner[mesh.corners[h]] = patchOf[TriangleOf(h)];
      }
    }
    for (const auto& [v, patch] : patchOfCorner)
    {
      const auto next = patchOfCorner.find(mesh.vertices[v].nextCopy);
      if (next == patchOfCorner.end() || next->second != patch)
      {
        share(v);
      }
    }
    const auto isAlwaysShared = [&](Id v)
    {
      const Vertex& vertex = mesh.vertices[v];
      return vertex.Is(vertex::Foreign) || (vertex.nextCopy != v && !vertex.IsOnCurve());
    };
    for (const Id v : execution.Select(Count(mesh.vertices), isAlwaysShared))
    {
      share(v);
    }
    std::sort(sharedVertices.begin(), sharedVertices.end());
    for (Id s = 0; s < Count(sharedVertices); ++s)
    {
      localVertex[sharedVertices[s]] = -2 - s;
    }
  }

  const WorkMesh& mesh;
  const std::vector<Id>& patchOf;
  Groups triangles;
  std::vector<Id> localTriangle;
  /// A vertex's id in its one patch; for shared vertex s, -2 - s.
  std::vector<Id> localVertex;
  std::vector<Id> sharedVertices;
};

Piece Pack(const Patch& patch, const std::vector<Id>& shared)
{
  Piece piece;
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
  packed.mates.resize(halfEdgeCount);
  packed.links.resize(halfEdgeCount);
  packed.scores.resize(halfEdgeCount / 3);
  for (Id h = 0; h < Count(patch.corners); ++h)
  {
    if (const Id to = newHalfEdge[h]; to != NoId)
    {
      packed.corners[to] = newVertex[patch.corners[h]];
      packed.scores[TriangleOf(to)] = patch.scores[TriangleOf(h)];
      packed.links[to] = patch.links[h];
      packed.mates[to] = patch.Has(h, link::Seam) ? patch.mates[h] : newHalfEdge[patch.mates[h]];
      if (patch.Has(h, link::Seam))
      {
        piece.seamHalfEdges.push_back(to);
      }
    }
  }
  return piece;
}

void Unpack(const Piece& piece, WorkMesh& mesh)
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
    mesh.mates[piece.firstHalfEdge + h] =
      packed.Has(h, link::Seam) ? NoId : piece.firstHalfEdge + packed.mates[h];
    mesh.links[piece.firstHalfEdge + h] = packed.links[h] & ~link::Seam;
  }
  std::copy(packed.scores.begin(), packed.scores.end(),
    mesh.scores.begin() + TriangleOf(piece.firstHalfEdge));
}

void Reserve(WorkMesh& mesh, Id vertexCount, Id halfEdgeCount, const Execution& execution)
{
  execution.Allocate(mesh.vertices, vertexCount);
  execution.Allocate(mesh.corners, halfEdgeCount);
  execution.Allocate(mesh.mates, halfEdgeCount);
  execution.Allocate(mesh.links, halfEdgeCount);
  execution.Allocate(mesh.scores, halfEdgeCount / 3);
}

/// Replaces the mesh by the shared vertices and the pieces. Returns the triangles on the seams.
std::vector<Id> Join(std::vector<Piece>& pieces, std::vector<Vertex> shared, WorkMesh& mesh,
  const Execution& execution)
{
  Id vertexCount = Count(shared);
  Id halfEdgeCount = 0;
  for (Piece& piece : pieces)
  {
    piece.firstVertex = std::exchange(vertexCount, vertexCount + Count(piece.mesh.vertices));
    piece.firstHalfEdge = std::exchange(halfEdgeCount, halfEdgeCount + Count(piece.mesh.corners));
    for (const auto& [s, flags] : piece.sharedFlags)
    {
      shared[s].flags |= flags;
    }
  }
  // The old corners are no longer needed: they now map the old seams to the new.
  std::vector<Id>& newOfOld = mesh.corners;
  std::vector<std::pair<Id, Id>> seamMates;
  for (const Piece& piece : pieces)
  {
    for (const Id h : piece.seamHalfEdges)
    {
      newOfOld[piece.mesh.mates[h]] = piece.firstHalfEdge + h;
      seamMates.emplace_back(piece.firstHalfEdge + h, mesh.mates[piece.mesh.mates[h]]);
    }
  }
  execution.ForEach(
    Count(seamMates), [&](Id i) { seamMates[i].second = newOfOld[seamMates[i].second]; });
  if (mesh.corners.capacity() < static_cast<std::size_t>(halfEdgeCount))
  {
    // With room, so that the next rounds find their pages mapped.
    Reserve(mesh, vertexCount + vertexCount / 16, halfEdgeCount + halfEdgeCount / 16, execution);
  }
  Reserve(mesh, vertexCount, halfEdgeCount, execution);
  std::copy(shared.begin(), shared.end(), mesh.vertices.begin());
  execution.RunTasks(Count(pieces),
    [&](Id i)
    {
      Unpack(pieces[i], mesh);
      pieces[i].mesh = {};
    });
  return execution.Map(Count(seamMates),
    [&](Id i)
    {
      mesh.mates[seamMates[i].first] = seamMates[i].second;
      return TriangleOf(seamMates[i].first);
    });
}

} // namespace

Id Patchwork::RunRound(
  const std::function<Id(Patch&)>& work, double unit, const Execution& execution)
{
  const Partition partition = GrowPatches(mesh, seamTriangles, execution);
  Round round(mesh, partition, execution);
  std::vector<Piece> pieces(partition.patchCount);
  // Progress can only be told between parallel loops.
  constexpr Id PatchesPerBatch = 512;
  for (Id first = 0; first < Count(pieces); first += PatchesPerBatch)
  {
    execution.Report(static_cast<double>(first) / Count(pieces));
    execution.RunTasks(std::min(PatchesPerBatch, Count(pieces) - first),
      [&](Id i)
      {
        Patch patch(background, unit);
        std::vector<Id> shared;
        round.Extract(first + i, patch, shared);
        const Id changes = work(patch);
        pieces[first + i] = Pack(patch, shared);
        pieces[first + i].changes = changes;
      });
  }
  seamTriangles = Join(pieces, round.SharedVertices(execution), mesh, execution);
  return std::accumulate(pieces.begin(), pieces.end(), 0,
    [](Id sum, const Piece& piece) { return sum + piece.changes; });
}

} // namespace surfadapt
