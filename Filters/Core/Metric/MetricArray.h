#pragma once

#include "Core/Metric/MetricField.h"

#include <string>

namespace surfadapt
{

/// A user's metric, with a tuple for each of the user's points: one edge length, three along the
/// axes, or a tensor of six or nine components.
struct MetricArray
{
  std::string name;
  Id components = 1;
  std::vector<double> values;
};

/// The positive definite metric at each point of the mesh. A tensor that is definite only in the
/// tangent plane gets its largest size along the normal. Throws InputError, naming the array and
/// its first bad point.
std::vector<Tensor> ReadMetric(
  const SurfaceMesh& mesh, const MetricArray& array, const Execution& execution);

/// The array at other places, interpolated as a metric. `field` was read from it.
MetricArray SampleMetric(const MetricArray& array, const MetricField& field,
  const std::vector<Place>& places, const Execution& execution);

} // namespace surfadapt
