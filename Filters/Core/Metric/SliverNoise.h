#pragma once

#include "Core/Metric/Curvature.h"

namespace surfadapt
{

/// Points of a contour or a clip lie on chords, below the surface by as much as those sag. Across a
/// sliver that reads as a tight bend. Where a fit over three rings is gentler, agrees with the
/// neighbours and misses no near point by more than such a sag, it replaces the estimate.
void DampSliverNoise(const SurfaceMesh& mesh, const std::vector<FanKind>& kinds,
  std::vector<Curvature>& curvatures, const Execution& execution);

} // namespace surfadapt
