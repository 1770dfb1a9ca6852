#pragma once

#include "Core/Remesh/Tuning.h"
#include "Core/Remesh/WorkMesh/Vertex.h"

namespace surfadapt
{

/// The largest fraction of the metric field's sizes that is allowed at a position, if a vertex has
/// the given fraction.
inline double GradedFactor(const Vertex& v, double factor, const Vec3& position)
{
  const double distance = v.SizeFactor() * std::sqrt(v.metric.SquaredLength(position - v.position));
  return factor + tuning::RefinementSlope * distance;
}

} // namespace surfadapt
