#pragma once

#include "Core/Parametric/Loops.h"
#include "Core/Parametric/Region.h"

namespace surfadapt::parametric
{

struct TrimOptions
{
  /// The domain's sides are one more loop, so that the outermost given loops are holes.
  bool cutsHoles = false;
  /// The given edges are divided like the domain's sides.
  bool dividesEdges = false;
};

/// The region that polylines bound; with none, the domain. Loops may touch: an edge is cut where a
/// point lies on it, and an edge that two loops share cancels out. Throws InputError for loops
/// that are open, cross, leave the domain or enclose nothing.
Region Trim(const Box& domain, const std::vector<Polyline>& polylines, const TrimOptions& options);

} // namespace surfadapt::parametric
