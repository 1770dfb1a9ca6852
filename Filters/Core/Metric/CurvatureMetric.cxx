#include "Core/Metric/CurvatureMetric.h"

#include "Core/Base/Errors.h"
#include "Core/Metric/FaceMetricField.h"
#include "Core/Metric/MetricArray.h"

#include <utility>

namespace surfadapt
{
namespace
{

std::vector<NamedValues> CurvatureArrays(
  const SurfaceMesh& mesh, const std::vector<Curvature>& curvatures, const Execution& execution)
{
  const Id count = Count(mesh.points);
  std::vector<NamedValues> arrays = { NamedValues::Zeros("MinimumCurvature", 1, count),
    NamedValues::Zeros("MaximumCurvature", 1, count),
    NamedValues::Zeros("MinimumCurvatureDirection", 3, count),
    NamedValues::Zeros("MaximumCurvatureDirection", 3, count) };
  execution.ForEach(count,
    [&](Id p)
    {
      const Curvature& curvature = curvatures[MostCurvedFan(mesh, curvatures, p)];
      arrays[0].values[p] = curvature.minimum;
      arrays[1].values[p] = curvature.maximum;
      arrays[2][p] = curvature.MinimumDirection();
      arrays[3][p] = curvature.maximumDirection;
    });
  return arrays;
}

} // namespace

double ChordForTolerance(double tolerance)
{
  return std::sqrt(2 * tolerance) * (1.68179 - 0.594604 * tolerance);
}

CurvatureResult CurvatureMetric(const SurfaceMesh& mesh, double tolerance,
  const DerivedMetricOptions& options, const Execution& execution)
{
  if (!(tolerance > 0 && tolerance <= 1))
  {
    throw InputError("Tolerance is ", tolerance, ". Set it above 0 and at most 1; 0.01 is usual.");
  }
  const FanCurvatures estimates = EstimateCurvatures(mesh, execution.Stage(0, 0.5));
  const std::vector<Curvature>& curvatures = estimates.curvatures;
  const CurveEnds ends(mesh, execution);
  std::vector<Tensor> radii(mesh.points.size());
  UnboundedMetric unbounded(mesh);
  execution.ForEach(Count(radii),
    [&](Id p)
    {
      const CurveCurvature ofCurve = CurveCurvatureAt(mesh, ends, p, estimates.noise[p]);
      radii[p] = IntersectFans(mesh.fans, p,
        [&](Id fan) { return Shaped(RadiusMetric(mesh, curvatures[fan], ofCurve), options); });
      unbounded.normals[p] = curvatures[p].normal;
      unbounded.secondForm[p] = curvatures[p].ShapeOperator();
    });
  unbounded.metricAt = [&](Id p, double logScale) { return radii[p] * std::exp(logScale); };
  unbounded.logScale = -2 * std::log(ChordForTolerance(tolerance));
  unbounded.shortest = 1e-4 * mesh.diagonal;
  unbounded.longest = mesh.diagonal / 4;
  // Nothing is known of another metric between the points, and without gradation there is no way
  // from an outline's size to a face's.
  std::optional<CurvatureRule> rule;
  if (!options.intersectWith && options.limits.gradation > 1)
  {
    rule = { unbounded.logScale, options.isAnisotropic,
      LimitsFor(mesh, unbounded, options, execution) };
    unbounded.countOf = [&](const std::vector<Tensor>& metrics, double logScale)
    {
      rule->logScale = logScale;
      return MakeMetricField(mesh, metrics, MetricInterpolation::LogEuclidean, rule, execution)
        ->TriangleCount(execution)
        .total;
    };
  }
  CurvatureResult result{ CurvatureArrays(mesh, curvatures, execution), std::nullopt };
  std::vector<NamedValues>& arrays = result.ofPoints;
  arrays.insert(arrays.begin(), FinishMetric(mesh, unbounded, options, execution.Stage(0.5, 1)));
  if (rule)
  {
    const std::vector<Tensor> metrics = execution.Map(Count(mesh.points),
      [&](Id p) { return DecodeMetric(std::as_const(arrays[0])[p], mesh.diagonal); });
    result.rule = rule->ToArray(options.name, mesh, metrics, execution);
  }
  return result;
}

} // namespace surfadapt
