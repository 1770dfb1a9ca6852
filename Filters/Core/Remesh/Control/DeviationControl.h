#pragma once

#include "Core/Remesh/Control/Remesher.h"

namespace surfadapt
{

/// Remeshes within a Hausdorff distance of the defining triangles. Throws InputError if it cannot
/// be had.
Adapted AdaptWithinDeviation(
  Remesher& remesher, const RemeshOptions& options, const Execution& execution);

} // namespace surfadapt
