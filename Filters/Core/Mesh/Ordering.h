#pragma once

#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// Drops the points that no triangle uses, after renaming each as its representative. With
/// `bySpace`, the others are put in an order in which neighbours lie near each other in memory;
/// else they keep theirs. `representatives` may be empty.
void CompactPoints(SurfaceMesh& mesh, const std::vector<Id>& representatives, bool bySpace,
  const Execution& execution);

/// Puts the triangles in the order of their points. Leaves the siblings to be linked.
void SortTriangles(SurfaceMesh& mesh, const Execution& execution);

} // namespace surfadapt
