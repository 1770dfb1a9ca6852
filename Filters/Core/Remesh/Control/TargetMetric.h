#pragma once

#include "Core/Metric/CurvatureSizes.h"
#include "Core/Remesh/RemeshOptions.h"

namespace surfadapt
{

/// The metric that a remeshing follows: the user's, or one size, within the limits.
class TargetMetric
{
public:
  /// The mesh has its features. Both outlive this. Throws InputError.
  TargetMetric(const SurfaceMesh& over, const RemeshOptions& settings, const Execution& execution);

  const MetricField& Field() const { return *field; }
  const TriangleDemand& Demand() const { return demand; }

  /// How much larger a size may have become to meet the count that a metric filter left; at
  /// least 1.
  double Coarsening() const;

  /// On all ranks.
  bool IsIsotropic() const { return isIsotropic; }
  /// Whether sizes differ plainly between directions along the surface. All ranks call it.
  bool IsStretched(const Execution& execution) const;

  /// Scales the metric to ask for that many triangles, as far as the limits allow; 0 leaves it.
  void AimAt(double triangles, const Execution& execution);

  /// The user's metric, without the limits.
  NamedValues Sample(const std::vector<BarycentricPoint>& locations, const Execution& execution) &&;

private:
  const SurfaceMesh& mesh;
  const RemeshOptions& options;
  GivenMetric given;
  std::unique_ptr<MetricField> field;
  TriangleDemand demand;
  double firstDemand = 0;
  bool isIsotropic = false;
};

} // namespace surfadapt
