#pragma once

#include "Core/Metric/MetricField.h"

#include <memory>

namespace surfadapt
{

/// The field of a metric for each triangle. It holds all over its triangle, and grows from there
/// into the coarser ones by `slope` times the distance. All ranks call it.
std::unique_ptr<MetricField> MakeCellMetricField(const SurfaceMesh& mesh,
  std::vector<Tensor> ofTriangles, double slope, MetricInterpolation interpolation,
  const Execution& execution);

} // namespace surfadapt
