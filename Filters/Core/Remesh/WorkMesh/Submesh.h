#pragma once

#include "Core/Remesh/WorkMesh/WorkMesh.h"

namespace surfadapt
{

/// A part of the working mesh that one thread changes on its own. It is a mesh in its own right,
/// small enough for the processor's cache; what it shares with other submeshes is frozen.
///
/// This is connectivity alone. The operators decide what to change, and the gate whether they may.
struct Submesh : WorkMesh
{
  bool IsSamePoint(VertexId a, VertexId b) const { return points[a] == points[b]; }

  /// Appends the half-edges that leave a vertex that is not shared: counterclockwise, and from the
  /// curve on if it is on one. Gives up and returns false at a valence so high that it would make
  /// the time quadratic.
  bool AppendStar(VertexId v, std::vector<HalfEdgeId>& star) const;

  /// Whether an edge joins the two points, on any side. True where that cannot be known.
  bool MayBeAdjacent(VertexId a, VertexId b) const;

  /// Calls visit(h) for one half-edge of each edge that is not locked and has a dirty end.
  template <typename Visit>
  void ForEachDirtyEdge(DirtyFlags any, Visit&& visit) const
  {
    for (const HalfEdgeId h : HalfEdges())
    {
      const bool isFree = IsInner(h) ? h < siblings[h] && !IsRemoved(h)
                                     : !IsRemoved(h) && !Has(h, halfedge::Locked) && IsCanonical(h);
      if (isFree && IsDirty(h, any))
      {
        visit(h);
      }
    }
  }

  bool IsAnyDirty(DirtyFlags any) const;

  /// A shared vertex stays dirty: it has edges that could not be tried here.
  void Clean(DirtyFlags done);

  /// Adds a new point, or a further copy of the point of `original`.
  VertexId AddVertex(const Vertex& v);
  VertexId AddCopy(const Vertex& v, VertexId original);

  /// The triangle has yet to be linked to its neighbours, and refreshed.
  TriangleId AddTriangle(VertexId a, VertexId b, VertexId c);
  void RemoveTriangle(TriangleId t);

  /// Half-edge `to` takes over the siblings and the flags of `from`.
  void Relink(HalfEdgeId from, HalfEdgeId to);

  /// Makes two half-edges the sides of an inner edge.
  void Glue(HalfEdgeId a, HalfEdgeId b);

  /// Replaces an inner edge by the other diagonal of its two triangles. Each keeps the start of its
  /// half-edge and its apex.
  void SwapEdge(HalfEdgeId h);

  /// To be called for each triangle that an operator made or reshaped.
  void Refresh(TriangleId t, const Score& score);

  /// Any half-edge that leaves the vertex.
  IndexedVector<VertexId, HalfEdgeId> outgoing;
  /// One copy of the vertex's point, the same for all. Shared vertices are in no cycle of copies.
  IndexedVector<VertexId, VertexId> points;
  /// On an interface: the half-edge of the whole mesh that this one stands for.
  IndexedVector<HalfEdgeId, HalfEdgeId> wholeHalfEdges;
};

} // namespace surfadapt
