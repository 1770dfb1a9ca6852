#pragma once

#include "Core/Recognition/Growth.h"

namespace surfadapt
{

/// Adds to the curved regions the facets beside them that have a point off the face: within the
/// gap, or on a sharp edge and on a chord, as a clip or a Boolean operation on the triangles leaves
/// it.
void AddCutFacets(const SurfaceMesh& mesh, const Facets& facets, std::vector<Region>& regions,
  const Execution& execution);

} // namespace surfadapt
