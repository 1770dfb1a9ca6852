#pragma once

#include "Core/Remesh/Control/Remesher.h"

namespace surfadapt
{

/// Remeshes within a Hausdorff distance of the defining triangles. The walls that Envelope draws
/// are not exact, so the result is checked by other means. Throws InputError if it cannot be had.
Adapted AdaptWithinDeviation(Remesher& remesher, double deviation, const Execution& execution);

} // namespace surfadapt
