#pragma once

#include "Core/Base/Execution.h"

namespace surfadapt
{

// Triangle t has the corners 3t, 3t + 1 and 3t + 2. The same numbers name its half-edges: each
// runs from that corner to the next.

constexpr Id TriangleOf(Id halfEdge)
{
  return halfEdge / 3;
}

constexpr Id Next(Id halfEdge)
{
  return halfEdge % 3 == 2 ? halfEdge - 2 : halfEdge + 1;
}

constexpr Id Previous(Id halfEdge)
{
  return halfEdge % 3 == 0 ? halfEdge + 2 : halfEdge - 1;
}

/// For each half-edge, the next one on the same edge, in a cycle: itself on a boundary, its twin
/// between two triangles, and a longer cycle on a non-manifold edge. The half-edges of an edge, its
/// *siblings*, may run either way.
std::vector<Id> LinkSiblings(
  const std::vector<Id>& corners, Id pointCount, const Execution& execution);

/// Calls visit(h) for the half-edge and then for its other siblings.
template <typename Visit>
void ForEachSibling(const std::vector<Id>& siblings, Id halfEdge, Visit&& visit)
{
  Id h = halfEdge;
  do
  {
    visit(h);
    h = siblings[h];
  } while (h != halfEdge);
}

/// True for exactly one half-edge of each edge, as long as the cycles ascend as LinkSiblings makes
/// them.
inline bool IsCanonical(const std::vector<Id>& siblings, Id halfEdge)
{
  return siblings[halfEdge] <= halfEdge;
}

/// The number of triangles on an edge.
inline Id SiblingCount(const std::vector<Id>& siblings, Id halfEdge)
{
  Id count = 0;
  ForEachSibling(siblings, halfEdge, [&](Id) { ++count; });
  return count;
}

} // namespace surfadapt
