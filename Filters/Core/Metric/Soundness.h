#pragma once

#include "Core/Mesh/Cleaning.h"
#include "Core/Metric/Quality.h"

namespace surfadapt
{

/// What a volume mesher asks of a surface, whatever the metric: angles, crossings, open and
/// non-manifold edges, and what the cleaning had to repair. The mesh has its edge flags.
QualityReport AssessSoundness(
  const SurfaceMesh& mesh, const Repairs& repairs, const Execution& execution);

} // namespace surfadapt
