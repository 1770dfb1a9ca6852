#pragma once

#include "Core/Remesh/Patch.h"

namespace surfadapt
{

/// Removes a vertex, or both ends of an edge, and fills the polygon that is left with the best of
/// all its triangulations (the Hermite diffuse paper, section 4.5), found by dynamic programming.
class Retriangulator
{
public:
  /// No new edge is longer than `longestAllowed`.
  Retriangulator(Patch& target, double longestAllowed)
    : patch(target)
    , longest(longestAllowed)
  {
  }

  ///@{
  /// Each does so only if the worst score there rises, and returns whether it did.
  bool AroundVertex(Id v);
  bool AroundEdge(Id halfEdge);
  ///@}

private:
  static constexpr Id MaxSides = 12;

  bool IsRemovable(Id v) const;
  bool Fill();
  void Replace();
  bool MayJoin(Id i, Id j) const;
  /// Makes the triangles over the corners i to j, and returns the half-edge from j to i.
  Id Build(Id i, Id j);

  Patch& patch;
  double longest;
  /// The corners at the vertices to remove.
  std::vector<Id> star;
  /// The polygon's sides, counterclockwise, and the vertices at which they start.
  std::vector<Id> sides;
  std::vector<Id> ring;
  Eigen::Matrix<Id, MaxSides, MaxSides> apexes;
};

} // namespace surfadapt
