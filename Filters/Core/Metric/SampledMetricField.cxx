#include "Core/Metric/SampledMetricField.h"

#include "Core/Metric/TriangleParts.h"

namespace surfadapt
{

SampledMetricField::SampledMetricField(const SurfaceMesh& over, MetricFunction function,
  bool isIsotropicEverywhere, MetricInterpolation how, const Execution& execution)
  : MetricField(over,
      execution.Map(Count(over.points),
        [&](Id p) { return function(BarycentricPoint::AtCorner(over.fans.firstCorner[p])); }),
      how, execution)
  , metricAt(std::move(function))
  , isAlwaysIsotropic(isIsotropicEverywhere)
{
}

TriangleDemand SampledMetricField::TriangleCount(const Execution& execution) const
{
  // A graded size changes little over a few edges. The depth bounds the work for a vast job.
  constexpr double MaxEdges = 4;
  constexpr Id MaxDepth = 12;
  const auto countOn = [&](Id t)
  {
    double count = 0;
    HalveWhile(WholeTriangle(mesh, t),
      [&](const TrianglePart& part)
      {
        const auto& [a, b, c] = part.corners;
        const Mat2 gram = metricAt(part.Centre()).Gram(b - a, c - a);
        const bool isLarge = gram.diagonal().maxCoeff() > Square(MaxEdges) && part.depth < MaxDepth;
        count +=
          isLarge ? 0 : std::sqrt(std::max(0.0, gram.determinant())) / (2 * UnitTriangleArea);
        return isLarge;
      });
    return count;
  };
  const double own = execution.Sum(mesh.TriangleCount(),
    [&](Id t) { return !mesh.sharing.OwnsTriangle(t) ? 0
                  : mesh.IsSelected(t)               ? countOn(t)
                                                     : 1; });
  return { mesh.sharing.communicator->Sum(own), own };
}

} // namespace surfadapt
