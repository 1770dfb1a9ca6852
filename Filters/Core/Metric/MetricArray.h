#pragma once

#include "Core/Base/NamedValues.h"
#include "Core/Metric/MetricField.h"

namespace surfadapt
{

// A user's metric has a tuple for each of the user's points: one edge length, three along the axes,
// or a tensor of six or nine components.

/// The same size at every point; 0 is the one that keeps about the number of selected triangles.
std::vector<Tensor> EvenMetric(const SurfaceMesh& mesh, double size, const Execution& execution);

/// One tuple as it stands, with its sizes within a vast factor of `diagonal`. Zero if it has a
/// wrong number of components.
Tensor DecodeMetric(const Eigen::Map<const Eigen::VectorXd>& tuple, double diagonal);

/// The positive definite metric at each point of the mesh. A tensor that is definite only in the
/// tangent plane gets its largest size along the normal. Throws InputError, naming the array and
/// its first bad point. From an array on cells, a point takes the finest around it.
std::vector<Tensor> ReadMetric(
  const SurfaceMesh& mesh, const NamedValues& array, const Execution& execution);

/// The same for each triangle, from an array on cells.
std::vector<Tensor> ReadCellMetric(
  const SurfaceMesh& mesh, const NamedValues& array, const Execution& execution);

/// The array at other locations, interpolated as a metric. `field` was read from it.
NamedValues SampleMetric(const NamedValues& array, const MetricField& field,
  const std::vector<BarycentricPoint>& locations, const Execution& execution);

} // namespace surfadapt
