#pragma once

#include "Core/Remesh/Control/Remesher.h"

namespace surfadapt
{

/// Remeshes, and again with a scaled metric while the number of triangles misses its target, if it
/// has one. Features add triangles that the metric does not tell of, most of all to a few.
Adapted AdaptToCount(Remesher& remesher, TargetMetric& metric, const RemeshOptions& options,
  const Execution& execution);

} // namespace surfadapt
