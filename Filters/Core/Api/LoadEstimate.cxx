#include "Core/Api/LoadEstimate.h"

#include "Core/Metric/MetricArray.h"
#include "Core/Metric/TensorFunctions.h"

namespace surfadapt::api
{
namespace
{

double WantedOn(const TriangleSoup& soup, const std::vector<Tensor>& metrics, Id triangle)
{
  const Id* p = &soup.corners[3 * triangle];
  const Vec3& origin = soup.points[p[0]];
  const Mat2 gram = (metrics[p[0]] + metrics[p[1]] + metrics[p[2]])
                      .Gram(soup.points[p[1]] - origin, soup.points[p[2]] - origin);
  const double wanted = std::sqrt(gram.determinant()) / (6 * UnitTriangleArea);
  return std::isfinite(wanted) ? wanted : 0;
}

} // namespace

std::vector<Tensor> RoughMetric(const TriangleSoup& soup, const surfadapt::RemeshOptions& options,
  const Communicator& communicator)
{
  const double size = options.edgeLength > 0 ? options.edgeLength : 1;
  std::vector<Tensor> metrics(soup.points.size(), Tensor::Isotropic(1 / Square(size)));
  if (options.metric && options.metric->isOnCells)
  {
    // Each point takes the coarsest around it.
    std::vector<bool> isSet(metrics.size(), false);
    for (Id corner = 0; corner < Count(soup.corners); ++corner)
    {
      const Id p = soup.corners[corner];
      const Tensor metric = DecodeMetric((*options.metric)[soup.cells[corner / 3]], 1);
      metrics[p] = isSet[p] && metrics[p].Trace() < metric.Trace() ? metrics[p] : metric;
      isSet[p] = true;
    }
  }
  else if (options.metric)
  {
    for (Id p = 0; p < options.metric->TupleCount(); ++p)
    {
      metrics[p] = DecodeMetric((*options.metric)[p], 1);
    }
  }
  double wanted = 0;
  for (Id t = 0; t < Count(soup.cells); ++t)
  {
    wanted += WantedOn(soup, metrics, t);
  }
  wanted = communicator.Sum(wanted);
  const double given = communicator.Sum(Count(soup.cells));
  const MetricLimits& limits = options.limits;
  double target = limits.targetTriangles;
  if (target == 0)
  {
    const bool hasSizes = communicator.Any(options.metric.has_value()) || options.edgeLength > 0;
    target = hasSizes ? wanted : given;
  }
  const double smallest = limits.maximumEdgeLength > 0 ? 1 / Square(limits.maximumEdgeLength) : 0;
  const double largest = 1 / Square(std::max(1e-100, limits.minimumEdgeLength));
  for (Tensor& metric : metrics)
  {
    metric = ClampEigenvalues(metric * (wanted > 0 ? target / wanted : 1), smallest, largest);
  }
  return metrics;
}

std::vector<WorkWeight> RemeshingLoads(
  const TriangleSoup& soup, const std::vector<Tensor>& roughMetric)
{
  std::vector<WorkWeight> loads(soup.cells.size());
  for (Id t = 0; t < Count(loads); ++t)
  {
    const Id* p = &soup.corners[3 * t];
    // A triangle costs about as much to read as to make.
    loads[t] = { (soup.points[p[0]] + soup.points[p[1]] + soup.points[p[2]]) / 3,
      1 + WantedOn(soup, roughMetric, t) };
  }
  return loads;
}

} // namespace surfadapt::api
