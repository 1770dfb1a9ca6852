#pragma once

#include "Core/Surface/Projection.h"

namespace surfadapt
{

namespace vertex
{
/// A corner or a fixed point: never moved or removed.
constexpr Flags Pinned = 1;
/// Another patch has some of its triangles, so it is frozen and its star cannot be walked.
constexpr Flags Shared = 2;
constexpr Flags Removed = 4;
/// Its surroundings changed since its edges were last tried for a swap, or it for a move.
constexpr Flags SwapDue = 8;
constexpr Flags MoveDue = 16;

constexpr Flags Frozen = Pinned | Shared;
constexpr Flags Due = SwapDue | MoveDue;
} // namespace vertex

namespace link
{
constexpr Flags Curve = 1;
/// Part of a boundary that the user wants untouched.
constexpr Flags Preserved = 2;
/// A mate is in another patch.
constexpr Flags Seam = 4;

constexpr Flags Locked = Preserved | Seam;
} // namespace link

struct Vertex : Anchor
{
  bool Is(Flags any) const { return (flags & any) != 0; }
  bool IsOnCurve() const { return rimSlot != NoId; }

  Tensor metric;
  /// On a curve: the slot of the source half-edge that the place lies on.
  Id rimSlot = NoId;
  /// The copies of a vertex form a cycle.
  Id nextCopy = NoId;
  /// Any half-edge that leaves it. Kept only within a patch.
  Id halfEdge = NoId;
  Flags flags = vertex::Due;
};

/// The mesh that the operators change, cut open along its curves.
///
/// A point on a curve has one vertex, a *copy*, for each sector around it. Copies have the same
/// position, and each has the place and the normal of its own side. Every sheet is thus an oriented
/// manifold, however many meet at a curve or touch at a point; the mates of a half-edge on a curve
/// tie the sides together.
struct WorkMesh
{
  Id TriangleCount() const { return Count(corners) / 3; }
  bool IsRemoved(Id triangle) const { return corners[3 * triangle] == NoId; }
  bool IsInner(Id halfEdge) const { return links[halfEdge] == 0; }
  bool Has(Id halfEdge, Flags any) const { return (links[halfEdge] & any) != 0; }
  const Vertex& At(Id corner) const { return vertices[corners[corner]]; }

  /// True for one half-edge of each edge that may change.
  bool StandsForFreeEdge(Id halfEdge) const
  {
    if (corners[halfEdge] == NoId || Has(halfEdge, link::Locked))
    {
      return false;
    }
    Id mate = mates[halfEdge];
    while (mate > halfEdge)
    {
      mate = mates[mate];
    }
    return mate == halfEdge;
  }

  bool IsSamePoint(Id a, Id b) const
  {
    return a == b || vertices[a].position == vertices[b].position;
  }

  template <typename Visit>
  void ForEachCopy(Id v, Visit&& visit) const
  {
    Id copy = v;
    do
    {
      visit(copy);
      copy = vertices[copy].nextCopy;
    } while (copy != v);
  }

  /// Appends the corners at a vertex that is not shared, counterclockwise, and from the curve on if
  /// it is on one. Gives up and returns false on a hub, whose valence would make the time
  /// quadratic.
  bool AppendStar(Id v, std::vector<Id>& star) const;

  /// Whether an edge joins the two points, on any side. True where that cannot be known.
  bool MayBeAdjacent(Id a, Id b) const;

  /// Gives half-edge `to` the place of `from` among its mates.
  void MoveLink(Id from, Id to);

  /// Replaces an inner edge by the other diagonal of its two triangles. Each keeps the start of its
  /// half-edge and its apex.
  void Flip(Id halfEdge);

  /// Makes two half-edges the sides of an inner edge.
  void Glue(Id a, Id b)
  {
    mates[a] = b;
    mates[b] = a;
    links[a] = links[b] = 0;
  }

  std::vector<Vertex> vertices;
  std::vector<Id> corners;
  /// As LinkMates gives them, but in any order. On a seam: the half-edge's id in the whole mesh.
  std::vector<Id> mates;
  std::vector<Flags> links;
};

} // namespace surfadapt
