#pragma once

#include "Core/Metric/MetricField.h"

#include <functional>

namespace surfadapt
{

using MetricFunction = std::function<Tensor(const BarycentricPoint&)>;

/// A metric that is worked out at each location, since it varies more than the mesh's points can
/// show.
class SampledMetricField : public MetricField
{
public:
  SampledMetricField(const SurfaceMesh& over, MetricFunction function, bool isIsotropicEverywhere,
    MetricInterpolation how, const Execution& execution);

  bool IsIsotropic() const override { return isAlwaysIsotropic; }
  Tensor At(const BarycentricPoint& location) const override { return metricAt(location); }

  /// A triangle outside the selection counts as one.
  TriangleDemand TriangleCount(const Execution& execution) const override;

private:
  MetricFunction metricAt;
  bool isAlwaysIsotropic;
};

} // namespace surfadapt
