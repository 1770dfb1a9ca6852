#pragma once

#include "Core/Remesh/WorkMesh/WorkMesh.h"

namespace surfadapt
{

/// Which submesh each triangle belongs to in one round.
struct Partition
{
  Id SubmeshOf(HalfEdgeId h) const { return submeshOf[TriangleOf(h)]; }

  /// Whether a sibling is in another submesh, or on another rank.
  bool IsInterface(const WorkMesh& mesh, HalfEdgeId h) const
  {
    for (HalfEdgeId sibling = mesh.siblings[h]; sibling != h; sibling = mesh.siblings[sibling])
    {
      if (SubmeshOf(sibling) != SubmeshOf(h))
      {
        return true;
      }
    }
    return mesh.Has(h, halfedge::Remote);
  }

  IndexedVector<TriangleId, Id> submeshOf;
  Id submeshCount = 0;
};

/// Grows submeshes of a fixed size over the triangles' neighbours, so that they are round in the
/// metric however stretched it is. They grow from the given triangles, which are sorted, first:
/// seeds on the last interfaces put those inside the new submeshes.
Partition GrowSubmeshes(
  const WorkMesh& mesh, const std::vector<TriangleId>& seeds, const Execution& execution);

} // namespace surfadapt
