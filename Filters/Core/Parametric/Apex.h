#pragma once

#include "Core/Parametric/PatchMesh.h"

namespace surfadapt::parametric
{

/// Where the best triangle on an edge of the front has its third corner.
struct Apex
{
  /// The side of the equilateral triangle that is as high.
  double reach;
  /// The mean ratio with the node at the target.
  double quality;
  /// In space. The node is there unless the domain or the surface ends first.
  Vec3 target;
  std::optional<Node> node;
  /// In (u, v): the base, and all within `reach` of the target.
  Box surroundings;
};

/// Steps off the middle of the edge ab at right angles in the quadtree's metric, and corrects that
/// by Newton steps on the surface.
Apex FindApex(const PatchJob& job, const Node& a, const Node& b);

} // namespace surfadapt::parametric
