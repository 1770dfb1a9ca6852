#pragma once

#include "Core/Base/Buffer.h"
#include "Core/Surface/PointProjection.h"

namespace surfadapt
{

namespace vertex
{
using Bits = std::uint16_t;

/// A corner or a fixed point: never moved or removed.
constexpr Bits Pinned = 1;
/// Another patch has some of its triangles, so it is frozen and its star cannot be walked.
constexpr Bits Shared = 2;
constexpr Bits Removed = 4;
/// On a seam with another process: shared in every round.
constexpr Bits Foreign = 8;
/// It was on the first such seam.
constexpr Bits Unfinished = 512;

// Its surroundings changed since each kind of operator last looked at them.
constexpr Bits SwapDue = 16;
constexpr Bits SmoothDue = 32;
constexpr Bits MoveDue = 64;
constexpr Bits SizeDue = 128;
constexpr Bits RescueDue = 256;

constexpr Bits Frozen = Pinned | Shared;
constexpr Bits Due = SwapDue | SmoothDue | MoveDue | SizeDue | RescueDue;
} // namespace vertex

namespace link
{
constexpr std::uint8_t Curve = 1;
/// Part of a boundary that the user wants untouched.
constexpr std::uint8_t Preserved = 2;
/// A sibling is in another patch.
constexpr std::uint8_t Seam = 4;
/// A sibling is on another process. Here the half-edge is its own sibling.
constexpr std::uint8_t Foreign = 8;

constexpr std::uint8_t Locked = Preserved | Seam;
} // namespace link

struct Vertex : SurfaceSample
{
  bool Is(vertex::Bits any) const { return (flags & any) != 0; }
  bool IsOnCurve() const { return loopEdge != NoId; }

  void MoveTo(const Vertex& other)
  {
    static_cast<SurfaceSample&>(*this) = other;
    metric = other.metric;
    loopEdge = other.loopEdge;
  }

  Tensor metric;
  /// On a curve: the slot of the source half-edge that the place lies on.
  Id loopEdge = NoId;
  /// The copies of a vertex form a cycle.
  Id nextCopy = NoId;
  /// Any half-edge that leaves it. Kept only within a patch.
  Id halfEdge = NoId;
  vertex::Bits flags = vertex::Due;
};

/// The mesh that the operators change, cut open along its curves.
///
/// A point on a curve has one vertex, a *copy*, for each sector around it. Copies have the same
/// position, and each has the place and the normal of its own side. Every sheet is thus an oriented
/// manifold, however many meet at a curve or touch at a point; the siblings of a half-edge on a
/// curve tie the sides together.
struct WorkMesh
{
  Id TriangleCount() const { return Count(corners) / 3; }
  bool IsRemoved(Id triangle) const { return corners[3 * triangle] == NoId; }
  bool IsInner(Id halfEdge) const { return links[halfEdge] == 0; }
  bool Has(Id halfEdge, std::uint8_t any) const { return (links[halfEdge] & any) != 0; }
  const Vertex& At(Id corner) const { return vertices[corners[corner]]; }

  bool IsDue(Id halfEdge, vertex::Bits any) const
  {
    return At(halfEdge).Is(any) || At(Next(halfEdge)).Is(any);
  }

  /// True for one half-edge of each edge that may change.
  bool StandsForFreeEdge(Id halfEdge) const
  {
    if (corners[halfEdge] == NoId || Has(halfEdge, link::Locked))
    {
      return false;
    }
    Id sibling = siblings[halfEdge];
    while (sibling > halfEdge)
    {
      sibling = siblings[sibling];
    }
    return sibling == halfEdge;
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

  /// Gives half-edge `to` the place of `from` among its siblings.
  void MoveLink(Id from, Id to);

  /// Replaces an inner edge by the other diagonal of its two triangles. Each keeps the start of its
  /// half-edge and its apex.
  void Flip(Id halfEdge);

  /// Makes two half-edges the sides of an inner edge.
  void Glue(Id a, Id b)
  {
    siblings[a] = b;
    siblings[b] = a;
    links[a] = links[b] = 0;
  }

  Buffer<Vertex> vertices;
  std::vector<Id> corners;
  /// As LinkSiblings gives them, but in any order. On a seam: the half-edge's id in the whole mesh.
  std::vector<Id> siblings;
  std::vector<std::uint8_t> links;
  /// Background::Score of each triangle.
  std::vector<double> scores;
};

} // namespace surfadapt
