#pragma once

#include "Core/Base/Execution.h"
#include "Core/Mesh/TriangleView.h"

namespace surfadapt
{

/// For each triangle, a group within which no two intersect. Most groups are large.
///
/// A group is a disc of triangles that all face along one axis. If its outline, seen along that
/// axis, does not touch itself, the disc is the graph of a height function.
std::vector<Id> GroupIntoHeightFields(const TriangleView& mesh, const Execution& execution);

/// Triangles that are each cut into cuts * cuts parts, which follow each other.
struct CutTriangles
{
  TriangleView whole;
  TriangleView parts;
  /// At least 2.
  Id cuts;
  /// The point of the parts that lies a number of cuts along a half-edge.
  std::function<Id(Id halfEdge, Id step)> pointAlong;
};

/// The same for the parts of the chosen triangles, with one group for each of those. It is NoId
/// where even the parts of one triangle may intersect.
std::vector<Id> GroupIntoHeightFields(
  const CutTriangles& mesh, const std::vector<Id>& chosen, const Execution& execution);

} // namespace surfadapt
