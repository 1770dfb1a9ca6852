#pragma once

#include "Core/Mesh/SurfaceMesh.h"
#include "Core/Metric/TensorFunctions.h"

namespace surfadapt
{

/// The metric that meets metricOf(fan) for all the fans of a point.
template <typename MetricOf>
Tensor IntersectFans(const Fans& division, Id p, MetricOf&& metricOf)
{
  if (division.nextAtPoint[p] == p)
  {
    return metricOf(p);
  }
  std::vector<Tensor> all;
  division.ForEachAtPoint(p, [&](Id fan) { all.push_back(metricOf(fan)); });
  return IntersectAll(all);
}

} // namespace surfadapt
