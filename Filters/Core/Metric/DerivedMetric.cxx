#include "Core/Metric/DerivedMetric.h"

#include "Core/Metric/MetricArray.h"

namespace surfadapt
{

Tensor WithSizeAlongNormal(const Tensor& metric, const Vec3& normal, const Tensor& secondForm)
{
  const TangentFrame frame(normal);
  const Axes axes = AxesOf(metric.InPlane(frame));
  const double sag = secondForm.SquaredLength(frame.Lift(axes.Minor())) / (2 * axes.values[0]);
  constexpr double MaxSeemingSag = 0.3;
  const double wanted = std::clamp(Square(MaxSeemingSag / sag), axes.values[0], axes.values[1]);
  return metric + Tensor::Outer(normal) * std::max(0.0, wanted - metric.SquaredLength(normal));
}

MetricLimits LimitsFor(const SurfaceMesh& mesh, const UnboundedMetric& unbounded,
  const DerivedMetricOptions& options, const Execution& execution)
{
  MetricLimits limits = options.limits;
  if (limits.maximumEdgeLength == 0)
  {
    limits.maximumEdgeLength = std::max(unbounded.longest, limits.minimumEdgeLength);
    if (limits.targetTriangles > 0)
    {
      // This limit alone must leave most of the triangles to spend.
      limits.maximumEdgeLength = std::max(
        limits.maximumEdgeLength, 2 * EvenEdgeLength(mesh, limits.targetTriangles, execution));
    }
  }
  if (limits.minimumEdgeLength == 0)
  {
    limits.minimumEdgeLength = std::min(unbounded.shortest, 0.01 * limits.maximumEdgeLength);
  }
  return limits;
}

NamedValues FinishMetric(const SurfaceMesh& mesh, const UnboundedMetric& unbounded,
  const DerivedMetricOptions& options, const Execution& execution)
{
  MetricFamily family = unbounded.metricAt;
  MetricLimits limits = LimitsFor(mesh, unbounded, options, execution);
  std::vector<Tensor> given;
  std::vector<Tensor> own;
  if (options.intersectWith)
  {
    given = ReadMetric(mesh, *options.intersectWith, execution);
    if (unbounded.isCountOfOwn)
    {
      own = LimitMetric(mesh, family, unbounded.logScale, limits, MetricInterpolation::LogEuclidean,
        execution.Stage(0, 0));
      limits.targetTriangles = 0;
    }
    family = [&](Id p, double logScale)
    { return Intersect(given[p], own.empty() ? unbounded.metricAt(p, logScale) : own[p]); };
  }
  if (options.intersectWith && options.limits.minimumEdgeLength == 0)
  {
    const double finest = mesh.sharing.communicator->Max(
      execution.Max(Count(given), [&](Id p) { return given[p].Trace(); }));
    limits.minimumEdgeLength = std::min(limits.minimumEdgeLength, 1 / std::sqrt(finest));
  }
  const std::vector<Tensor> metrics = LimitMetric(mesh, family, unbounded.logScale, limits,
    MetricInterpolation::LogEuclidean, execution, unbounded.countOf);
  const bool isScalar =
    !options.isAnisotropic && (!options.intersectWith || options.intersectWith->components == 1);
  NamedValues array = NamedValues::Zeros(options.name, isScalar ? 1 : 6, Count(metrics));
  execution.ForEach(Count(metrics),
    [&](Id p)
    {
      if (isScalar)
      {
        array.values[p] = 1 / std::sqrt(metrics[p].c[0]);
      }
      else
      {
        array[p] = mesh.fans.nextAtPoint[p] != p || metrics[p].IsIsotropic()
          ? metrics[p].c
          : WithSizeAlongNormal(metrics[p], unbounded.normals[p], unbounded.secondForm[p]).c;
      }
    });
  return array;
}

} // namespace surfadapt
