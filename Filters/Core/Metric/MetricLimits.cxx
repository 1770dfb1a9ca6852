#include "Core/Metric/MetricLimits.h"

#include "Core/Base/Errors.h"
#include "Core/Metric/Gradation.h"
#include "Core/Metric/TensorFunctions.h"

namespace surfadapt
{
namespace
{

constexpr double Unbounded = std::numeric_limits<double>::infinity();

void Validate(const MetricLimits& limits)
{
  if (limits.maximumEdgeLength > 0 && limits.minimumEdgeLength > limits.maximumEdgeLength)
  {
    throw InputError("MinimumEdgeLength (", limits.minimumEdgeLength,
      ") is above MaximumEdgeLength (", limits.maximumEdgeLength, "). Swap them, or set one to 0.");
  }
  for (const auto& [name, ratio] : { std::pair("MaximumAnisotropy", limits.maximumAnisotropy),
         std::pair("Gradation", limits.gradation) })
  {
    if (ratio > 0 && ratio < 1)
    {
      throw InputError(
        "The ratio ", name, " is ", ratio, ". Set it to at least 1, or to 0 for no limit.");
    }
  }
}

double LargestTangentEigenvalue(const SurfaceMesh& mesh, Id p, const Tensor& metric)
{
  double largest = 0;
  Id fan = p;
  do
  {
    const TangentFrame frame(AreaWeightedNormal(mesh, fan));
    largest = std::max(largest, Eigenvalues(metric.InPlane(frame))[1]);
    fan = mesh.fans.nextAtPoint[fan];
  } while (fan != p);
  return largest;
}

Tensor LimitAtPoint(const SurfaceMesh& mesh, Id p, const Tensor& metric, const MetricLimits& limits)
{
  const double longest = std::min(
    2 * mesh.diagonal, limits.maximumEdgeLength > 0 ? limits.maximumEdgeLength : Unbounded);
  const double least = 1 / Square(std::max(longest, 1e-30 * mesh.diagonal));
  const double most = limits.minimumEdgeLength > 0
    ? std::max(least, 1 / Square(limits.minimumEdgeLength))
    : Unbounded;
  Tensor limited = ClampEigenvalues(metric, least, most);
  if (limits.maximumAnisotropy > 0 && !limited.IsIsotropic())
  {
    const double floor =
      LargestTangentEigenvalue(mesh, p, limited) / Square(limits.maximumAnisotropy);
    limited = ClampEigenvalues(limited, floor, Unbounded);
  }
  return limited;
}

std::vector<Tensor> ScaleAndLimit(const SurfaceMesh& mesh, const std::vector<Tensor>& metrics,
  double scale, const MetricLimits& limits, const Execution& execution)
{
  std::vector<Tensor> limited(metrics.size());
  execution.ForEach(
    Count(metrics), [&](Id p) { limited[p] = LimitAtPoint(mesh, p, metrics[p] * scale, limits); });
  if (limits.gradation > 0)
  {
    Grade(mesh, limits.gradation, limited, execution);
    execution.ForEach(
      Count(metrics), [&](Id p) { limited[p] = LimitAtPoint(mesh, p, limited[p], limits); });
  }
  return limited;
}

} // namespace

std::vector<Tensor> LimitMetric(const SurfaceMesh& mesh, const std::vector<Tensor>& metrics,
  const MetricLimits& limits, MetricInterpolation interpolation, const Execution& execution)
{
  Validate(limits);
  if (limits.targetTriangles <= 0)
  {
    return ScaleAndLimit(mesh, metrics, 1, limits, execution);
  }
  // The count grows with the scale, in proportion where no limit acts. Secant steps on the
  // logarithms, kept within a bracket.
  const auto excessOf = [&](const std::vector<Tensor>& candidate)
  {
    const double count =
      MetricField(mesh, candidate, interpolation, execution).TriangleCount(execution);
    return std::log(count / limits.targetTriangles);
  };
  double logScale = -excessOf(metrics);
  Vec2 bracket(-Unbounded, Unbounded);
  Vec2 previous = Vec2::Zero();
  constexpr Id MostSteps = 24;
  for (Id step = 0;; ++step)
  {
    execution.Report(1 - 1.0 / (1 + step));
    std::vector<Tensor> limited =
      ScaleAndLimit(mesh, metrics, std::exp(logScale), limits, execution);
    const double excess = excessOf(limited);
    if (std::abs(excess) < 0.005 || step == MostSteps)
    {
      return limited;
    }
    bracket[excess < 0 ? 0 : 1] = logScale;
    const double slope =
      step == 0 ? 1 : std::max(1e-9, (excess - previous[1]) / (logScale - previous[0]));
    previous = Vec2(logScale, excess);
    constexpr double LongestStep = 3;
    logScale -= std::clamp(excess / slope, -LongestStep, LongestStep);
    if (logScale <= bracket[0] || logScale >= bracket[1])
    {
      logScale = bracket.mean();
    }
  }
}

} // namespace surfadapt
