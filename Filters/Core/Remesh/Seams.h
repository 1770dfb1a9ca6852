#pragma once

#include "Core/Remesh/Adaptation.h"
#include "Core/Remesh/Conversion.h"

namespace surfadapt
{

/// Adapts one process's piece of a surface, of which `start` has the halo too.
///
/// Each process remeshes its own triangles with the seams frozen. The band along each seam then
/// goes to the lowest process at it, which remeshes that; and so again for the points at which the
/// new seams cross the old.
Adapted AdaptPiece(WorkMesh start, const Background& background, const AdaptationOptions& options,
  const Execution& execution);

} // namespace surfadapt
