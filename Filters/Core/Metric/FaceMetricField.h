#pragma once

#include "Core/Metric/CurvatureSizes.h"

#include <memory>

namespace surfadapt
{

/// The field of a metric with the given tensors at the points.
///
/// An export's planes, cylinders and cones have points only on their outlines, where fillets and
/// holes ask for small sizes, and interpolation would spread those over the whole face. With a
/// rule, a long triangle on such a face gets the face's own size instead, graded from the nearest
/// outline.
std::unique_ptr<MetricField> MakeMetricField(const SurfaceMesh& mesh, std::vector<Tensor> atPoints,
  MetricInterpolation interpolation, const std::optional<CurvatureRule>& rule,
  const Execution& execution);

} // namespace surfadapt
