#pragma once

#include "Core/Base/NamedValues.h"
#include "Core/Metric/MetricField.h"

namespace surfadapt
{

struct QualityReport
{
  /// With a value for each triangle.
  std::vector<NamedValues> ofTriangles;
  /// With one value each, for the whole surface.
  std::vector<NamedValues> summary;
};

/// How well the metric's own mesh fits it. Shapes are measured in the metric at each centre.
QualityReport AssessQuality(const MetricField& metric, const Execution& execution);

} // namespace surfadapt
