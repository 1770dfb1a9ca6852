#pragma once

#include "Core/Base/Communicator.h"
#include "Core/Base/Execution.h"
#include "Core/Mesh/HeightFields.h"

namespace surfadapt
{

struct SelfIntersections
{
  /// This rank's triangles that intersect another, in order.
  std::vector<Id> triangles;
  /// On all ranks together.
  std::int64_t pairCount = 0;
  /// This rank's triangles that fold onto a neighbour, in order; see TrianglesFold.
  std::vector<Id> folded;
};

/// Finds exactly the pairs for which TrianglesIntersect holds, also between ranks. Every rank calls
/// it with its own triangles, without a halo.
SelfIntersections FindSelfIntersections(
  const TriangleView& mesh, const Communicator& communicator, const Execution& execution);

/// The triangles whose parts may intersect, in order: those of the others do not. It costs far less
/// than a search among the parts.
std::vector<Id> FindSuspects(const CutTriangles& mesh, const Execution& execution);

} // namespace surfadapt
