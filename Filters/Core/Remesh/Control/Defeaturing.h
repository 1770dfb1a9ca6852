#pragma once

#include "Core/Metric/MetricField.h"

namespace surfadapt
{

/// Takes from a mesh's features those that are noise at the wanted size: a scan's accidental
/// creases and small pleats, open creases of a few short edges that touch no other curve, and
/// spikes that are one point high. Each would pin the fine triangles around it.
void Defeature(
  SurfaceMesh& mesh, const MetricField& metric, double featureAngle, const Execution& execution);

} // namespace surfadapt
