#pragma once

#include "Core/Recognition/Growth.h"

namespace surfadapt
{

/// Finds the cylinders, cones, spheres and tori. No facet is in two of the regions.
std::vector<Region> FindCurvedFaces(
  const SurfaceMesh& mesh, const Facets& facets, double featureAngle, const Execution& execution);

} // namespace surfadapt
