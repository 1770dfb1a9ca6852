#pragma once

#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// Some edges, joined into chains wherever just two of them meet without a corner.
struct Chains
{
  /// Each edge is given by one of its half-edges.
  Chains(const SurfaceMesh& mesh, const std::vector<Id>& edges, double featureAngle);

  /// For each edge, the first of its chain.
  std::vector<Id> ofEdge;
  /// For each of those, the number of edges.
  std::vector<Id> sizes;
  /// Pairs of a chain, and a point at which it ends without meeting another.
  std::vector<std::pair<Id, Id>> openEnds;
};

} // namespace surfadapt
