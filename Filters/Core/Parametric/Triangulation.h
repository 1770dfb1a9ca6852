#pragma once

#include "Core/Mesh/HalfEdges.h"
#include "Core/Parametric/PatchMesh.h"

namespace surfadapt::parametric
{

/// Edits the triangles of a patch in place. The caller sees to it that each new triangle is
/// anticlockwise in (u, v), which in a plane is all that a valid mesh needs.
class Triangulation
{
public:
  explicit Triangulation(PatchMesh& meshToEdit);

  Id HalfEdgeCount() const { return Count(mesh.corners); }
  Id NodeCount() const { return Count(mesh.nodes); }
  Id Start(Id halfEdge) const { return mesh.corners[halfEdge]; }
  const Node& NodeAt(Id halfEdge) const { return mesh.nodes[Start(halfEdge)]; }
  Node& operator[](Id node) { return mesh.nodes[node]; }
  /// NoId on the boundary, and for a removed triangle.
  Id Twin(Id halfEdge) const { return twins[halfEdge]; }
  bool IsRemoved(Id halfEdge) const { return Start(halfEdge) == NoId; }
  /// Whether a node is in use and may be moved or removed.
  bool IsFree(Id node) const { return !mesh.nodes[node].isFixed && leaving[node] != NoId; }

  /// The half-edges that leave a free node, anticlockwise. Valid until the next call.
  const std::vector<Id>& Around(Id node);

  /// Each takes a half-edge with a twin.
  void Swap(Id halfEdge);
  void Split(Id halfEdge, const Node& node);
  /// Moves the half-edge's start, a free node, onto its end.
  void Collapse(Id halfEdge);

  /// Drops the removed triangles from the mesh. Ends the editing.
  void Compact();

private:
  void Link(Id one, Id other);
  void SetTriangle(Id halfEdge, Id a, Id b, Id c);

  PatchMesh& mesh;
  std::vector<Id> twins;
  std::vector<Id> leaving;
  std::vector<Id> ring;
};

} // namespace surfadapt::parametric
