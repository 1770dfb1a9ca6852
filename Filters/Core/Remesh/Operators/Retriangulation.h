#pragma once

#include "Core/Remesh/Gate/Gate.h"

namespace surfadapt
{

/// Removes a vertex, or both ends of an edge, and fills the polygon that is left with the best of
/// all its triangulations (the Hermite diffuse paper, section 4.5), found by dynamic programming.
class Retriangulator
{
public:
  /// No new edge is longer than `longestAllowed`.
  Retriangulator(Workspace& workspace, double longestAllowed)
    : work(workspace)
    , mesh(workspace.mesh)
    , maxLength(longestAllowed)
  {
  }

  ///@{
  /// Each does so only if the worst triangle there gets better, and returns whether it did.
  bool AroundVertex(VertexId v);
  bool AroundEdge(HalfEdgeId h);
  ///@}

private:
  /// The search takes the cube of this.
  static constexpr Id MaxSides = 12;

  const Vertex& Corner(Id i) const { return mesh.From(sides[i]); }
  bool IsRemovable(VertexId v) const;
  bool IsSimplePolygon() const;
  bool Fill();
  bool FindBest(double minQuality);
  ///@{
  /// Of the triangles over the corners i to j. Build returns the half-edge from j to i.
  void AddToCavity(Id i, Id j);
  HalfEdgeId Build(Id i, Id j, Id& newTriangle);
  ///@}
  void Apply();

  Workspace& work;
  Submesh& mesh;
  double maxLength;
  /// The corners at the vertices to remove.
  std::vector<HalfEdgeId> star;
  /// The polygon's sides, counterclockwise.
  std::vector<HalfEdgeId> sides;
  /// The third corner of the best triangle on the diagonal from i to j.
  Eigen::Matrix<Id, MaxSides, MaxSides> apexes;
  Cavity cavity;
};

} // namespace surfadapt
