#pragma once

#include "Core/Metric/DerivedMetric.h"
#include "Core/Metric/GivenMetric.h"

namespace surfadapt
{

struct ProximityResult
{
  /// The metric, and the one that it was intersected with.
  std::vector<NamedValues> ofPoints;
  /// What the remesher needs to follow it between the points.
  std::vector<NamedValues> records;
};

/// Sizes that put a number of cells across gaps, thin walls and narrow faces, over a mesh with its
/// features. `ruleOfIntersected` came with the options' metric, and may be empty. Throws
/// InputError.
ProximityResult ProximityMetric(const SurfaceMesh& mesh, double cellsAcross,
  const DerivedMetricOptions& options, const std::vector<double>& ruleOfIntersected,
  const Execution& execution);

} // namespace surfadapt
