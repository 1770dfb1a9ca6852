#pragma once

#include "Core/Base/Groups.h"
#include "Core/Remesh/Threads/Partition.h"
#include "Core/Remesh/WorkMesh/Submesh.h"

namespace surfadapt
{

/// For each vertex that a submesh started with: if it is shared, its id in the next whole mesh,
/// where the shared vertices come first.
using SharedNumbers = IndexedVector<VertexId, VertexId>;

/// Copies the submeshes of one round out of the whole mesh.
class SubmeshExtractor
{
public:
  /// Both outlive this.
  SubmeshExtractor(const WorkMesh& whole, const Partition& division, const Execution& execution);

  Id SizeOf(Id index) const { return Count(triangles[index]); }

  /// Once for each index, on any threads.
  SharedNumbers Extract(Id index, Submesh& submesh);

  /// The first vertices of the next whole mesh.
  std::vector<Vertex> SharedVertices(const Execution& execution) const;

private:
  void LinkCopies(Submesh& submesh, const SharedNumbers& shared) const;

  const WorkMesh& mesh;
  const Partition& partition;
  Groups triangles;
  std::vector<VertexId> sharedVertices;
  /// For each shared vertex by its number, the number of its point's first copy.
  IndexedVector<VertexId, VertexId> sharedPoints;
  /// These three are by the ids of the whole mesh. A vertex has a number or a local id, not both.
  IndexedVector<VertexId, VertexId> sharedNumbers;
  IndexedVector<VertexId, VertexId> localVertices;
  IndexedVector<TriangleId, TriangleId> localTriangles;
};

} // namespace surfadapt
