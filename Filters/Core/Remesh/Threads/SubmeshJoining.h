#pragma once

#include "Core/Remesh/Threads/SubmeshExtraction.h"

namespace surfadapt
{

/// A submesh after the work, without the gaps that removals left.
struct PackedSubmesh
{
  struct SharedVertex
  {
    /// See SharedNumbers.
    VertexId number;
    DirtyFlags dirt;
  };

  struct InterfaceEdge
  {
    bool operator<(const InterfaceEdge& other) const { return former < other.former; }

    HalfEdgeId packed;
    /// In the whole mesh that the submesh came from.
    HalfEdgeId former;
  };

  /// Its vertices are its own ones. The ids after theirs are those of `shared`.
  WorkMesh mesh;
  std::vector<SharedVertex> shared;
  /// Sorted.
  std::vector<InterfaceEdge> interface;
};

PackedSubmesh Pack(const Submesh& submesh, const SharedNumbers& numbers);

/// Replaces the mesh by the shared vertices and the submeshes, which it empties. Returns the
/// triangles on the interfaces, in order.
std::vector<TriangleId> Join(std::vector<PackedSubmesh>& submeshes, std::vector<Vertex> shared,
  const Partition& partition, WorkMesh& mesh, const Execution& execution);

} // namespace surfadapt
