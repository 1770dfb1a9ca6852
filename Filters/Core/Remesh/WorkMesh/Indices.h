#pragma once

#include "Core/Base/Index.h"
#include "Core/Mesh/HalfEdges.h"

namespace surfadapt
{

// The indices of the working mesh. Those of the source mesh are plain Ids, so neither passes for
// the other.

using VertexId = Index<struct VertexTag>;
using TriangleId = Index<struct TriangleTag>;
/// A half-edge also names the corner of its triangle at which it starts.
using HalfEdgeId = Index<struct HalfEdgeTag>;

constexpr TriangleId TriangleOf(HalfEdgeId h)
{
  return TriangleId(TriangleOf(h.Value()));
}

constexpr HalfEdgeId Next(HalfEdgeId h)
{
  return HalfEdgeId(Next(h.Value()));
}

constexpr HalfEdgeId Previous(HalfEdgeId h)
{
  return HalfEdgeId(Previous(h.Value()));
}

/// Side 0, 1 or 2 of a triangle.
constexpr HalfEdgeId HalfEdgeOf(TriangleId t, Id side)
{
  return HalfEdgeId(3 * t.Value() + side);
}

constexpr Id SideOf(HalfEdgeId h)
{
  return h.Value() % 3;
}

constexpr IndexRange<HalfEdgeId> HalfEdgesOf(TriangleId t)
{
  return { 3 * t.Value(), 3 * t.Value() + 3 };
}

/// Tries the sides in order, and stops at the first that passes.
template <typename Test>
bool AnySide(TriangleId t, Test&& test)
{
  return test(HalfEdgeOf(t, 0)) || test(HalfEdgeOf(t, 1)) || test(HalfEdgeOf(t, 2));
}

} // namespace surfadapt
