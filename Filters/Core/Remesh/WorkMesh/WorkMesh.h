#pragma once

#include "Core/Base/Buffer.h"
#include "Core/Remesh/WorkMesh/Score.h"
#include "Core/Remesh/WorkMesh/Vertex.h"

namespace surfadapt
{

/// Empty on an *inner* edge, which lies between two triangles of one sheet.
using HalfEdgeFlags = Flags<struct HalfEdgeFlagsTag>;

namespace halfedge
{
constexpr HalfEdgeFlags Curve = HalfEdgeFlags::Bit(0);
/// On a curve that the user wants untouched.
constexpr HalfEdgeFlags Preserved = HalfEdgeFlags::Bit(1);
/// A sibling is in another submesh. Here the half-edge is its own sibling.
constexpr HalfEdgeFlags Interface = HalfEdgeFlags::Bit(2);
/// A sibling is on another rank. Here the half-edge is its own sibling.
constexpr HalfEdgeFlags Remote = HalfEdgeFlags::Bit(3);

constexpr HalfEdgeFlags Locked = Preserved | Interface;
} // namespace halfedge

/// The mesh that is being adapted, split along its curves. docs/architecture.md has a drawing.
///
/// A point on a curve has one vertex, a *copy*, for each sector around it. Copies have the same
/// position, and each has the location and the normal of its own side. Every sheet is thus an
/// oriented manifold, however many meet at a non-manifold edge or touch at a point; the siblings of
/// a half-edge on a curve tie the sides together.
struct WorkMesh
{
  Id TriangleCount() const { return Count(scores); }
  IndexRange<VertexId> Vertices() const { return vertices.Keys(); }
  IndexRange<HalfEdgeId> HalfEdges() const { return origins.Keys(); }
  IndexRange<TriangleId> Triangles() const { return scores.Keys(); }

  bool IsRemoved(HalfEdgeId h) const { return !origins[h].IsValid(); }
  bool IsRemoved(TriangleId t) const { return IsRemoved(HalfEdgeOf(t, 0)); }
  bool IsInner(HalfEdgeId h) const { return edgeFlags[h].IsEmpty(); }
  bool Has(HalfEdgeId h, HalfEdgeFlags any) const { return edgeFlags[h].HasAny(any); }

  /// Where a half-edge starts, where it ends, and the third corner of its triangle.
  VertexId FromId(HalfEdgeId h) const { return origins[h]; }
  VertexId ToId(HalfEdgeId h) const { return origins[Next(h)]; }
  VertexId ApexId(HalfEdgeId h) const { return origins[Previous(h)]; }
  const Vertex& From(HalfEdgeId h) const { return vertices[FromId(h)]; }
  const Vertex& To(HalfEdgeId h) const { return vertices[ToId(h)]; }
  const Vertex& Apex(HalfEdgeId h) const { return vertices[ApexId(h)]; }
  Vec3 EdgeVector(HalfEdgeId h) const { return To(h).position - From(h).position; }

  bool IsDirty(HalfEdgeId h, DirtyFlags any) const
  {
    return From(h).IsDirty(any) || To(h).IsDirty(any);
  }

  /// Whether all its corners are on curves, so that those decide its shape.
  bool LiesBetweenCurves(TriangleId t) const
  {
    return !AnySide(t, [&](HalfEdgeId h) { return !From(h).IsOnCurve(); });
  }

  /// Whether all its sides have to stay, so that nothing can change it.
  bool IsPreserved(TriangleId t) const
  {
    return !AnySide(t, [&](HalfEdgeId h) { return !Has(h, halfedge::Preserved); });
  }

  /// True for one half-edge of each edge.
  bool IsCanonical(HalfEdgeId h) const
  {
    HalfEdgeId sibling = siblings[h];
    while (h < sibling)
    {
      sibling = siblings[sibling];
    }
    return sibling == h;
  }

  /// True for one vertex of each point.
  bool IsFirstCopy(VertexId v) const
  {
    VertexId copy = vertices[v].nextCopy;
    while (v < copy)
    {
      copy = vertices[copy].nextCopy;
    }
    return copy == v;
  }

  /// Calls visit(h) for the half-edge and then for its other siblings.
  template <typename Visit>
  void ForEachSibling(HalfEdgeId first, Visit&& visit) const
  {
    HalfEdgeId h = first;
    do
    {
      visit(h);
      h = siblings[h];
    } while (h != first);
  }

  /// Calls visit(v) for the vertex and then for the other copies of its point.
  template <typename Visit>
  void ForEachCopy(VertexId first, Visit&& visit) const
  {
    VertexId copy = first;
    do
    {
      visit(copy);
      copy = vertices[copy].nextCopy;
    } while (copy != first);
  }

  IndexedVector<VertexId, Vertex, Buffer<Vertex>> vertices;
  /// Not valid in a removed triangle.
  IndexedVector<HalfEdgeId, VertexId> origins;
  /// The half-edges of an edge form a cycle, in any order.
  IndexedVector<HalfEdgeId, HalfEdgeId> siblings;
  IndexedVector<HalfEdgeId, HalfEdgeFlags> edgeFlags;
  IndexedVector<TriangleId, Score> scores;
};

} // namespace surfadapt
