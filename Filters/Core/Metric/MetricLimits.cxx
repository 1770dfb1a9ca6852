#include "Core/Metric/MetricLimits.h"

#include "Core/Base/Errors.h"
#include "Core/Metric/Gradation.h"
#include "Core/Metric/ScaleSearch.h"
#include "Core/Metric/TensorFunctions.h"

#include <optional>

namespace surfadapt
{
namespace
{

constexpr double Unbounded = std::numeric_limits<double>::infinity();

double LeastEigenvalue(const MetricLimits& limits, double diagonal)
{
  return 1 /
    Square(std::clamp(limits.maximumEdgeLength > 0 ? limits.maximumEdgeLength : Unbounded,
      1e-30 * diagonal, 2 * diagonal));
}

double GreatestEigenvalue(const MetricLimits& limits, double diagonal)
{
  return limits.minimumEdgeLength > 0
    ? std::max(LeastEigenvalue(limits, diagonal), 1 / Square(limits.minimumEdgeLength))
    : Square(1e30 / diagonal);
}

class Limiter
{
public:
  Limiter(const SurfaceMesh& surface, const MetricLimits& given, const Execution& threads)
    : mesh(surface)
    , limits(given)
    , execution(threads)
    , minimum(LeastEigenvalue(limits, mesh.diagonal))
    , maximum(GreatestEigenvalue(limits, mesh.diagonal))
  {
    if (limits.maximumAnisotropy > 0 || limits.gradation > 0)
    {
      normals.resize(mesh.points.size());
      execution.ForEach(Count(normals),
        [&](Id p) {
          normals[p] = mesh.fans.nextAtPoint[p] == p ? AreaWeightedNormal(mesh, p) : Vec3::Zero();
        });
    }
    if (limits.gradation > 0)
    {
      grader.emplace(mesh, normals, limits.gradation, execution);
    }
  }

  void Clamp(const MetricFamily& family, double logScale, std::vector<Tensor>& metrics) const
  {
    execution.ForEach(Count(metrics), [&](Id p) { metrics[p] = Clamped(p, family(p, logScale)); });
  }

  void Grade(std::vector<Tensor>& metrics)
  {
    if (grader)
    {
      grader->Grade(metrics);
      execution.ForEach(Count(metrics), [&](Id p) { metrics[p] = Clamped(p, metrics[p]); });
    }
  }

private:
  double LargestAlongSurface(Id p, const Tensor& metric) const
  {
    double largest = 0;
    mesh.fans.ForEachAtPoint(p,
      [&](Id fan)
      {
        const TangentFrame frame(normals[p].isZero(0) ? AreaWeightedNormal(mesh, fan) : normals[p]);
        largest = std::max(largest, Eigenvalues(metric.InPlane(frame))[1]);
      });
    return largest;
  }

  Tensor Clamped(Id p, const Tensor& metric) const
  {
    double floor = minimum;
    if (limits.maximumAnisotropy > 0 && !metric.IsIsotropic())
    {
      floor = std::max(floor,
        std::min(maximum, LargestAlongSurface(p, metric)) / Square(limits.maximumAnisotropy));
    }
    return ClampEigenvalues(metric, floor, maximum);
  }

  const SurfaceMesh& mesh;
  const MetricLimits& limits;
  const Execution& execution;
  double minimum;
  double maximum;
  std::vector<Vec3> normals;
  std::optional<Grader> grader;
};

} // namespace

void CheckConsistent(const MetricLimits& limits)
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

Tensor ClampToLimits(const Tensor& metric, const MetricLimits& limits, double diagonal)
{
  const double maximum = GreatestEigenvalue(limits, diagonal);
  const double byAnisotropy = limits.maximumAnisotropy > 0
    ? std::min(maximum, LargestEigenvalue(metric)) / Square(limits.maximumAnisotropy)
    : 0;
  return ClampEigenvalues(
    metric, std::max(LeastEigenvalue(limits, diagonal), byAnisotropy), maximum);
}

std::vector<Tensor> LimitMetric(const SurfaceMesh& mesh, const MetricFamily& family,
  double logScale, const MetricLimits& limits, MetricInterpolation interpolation,
  const Execution& execution, const TriangleCounter& countOf)
{
  CheckConsistent(limits);
  Limiter limiter(mesh, limits, execution);
  std::vector<Tensor> metrics;
  execution.Allocate(metrics, Count(mesh.points));
  const auto interpolatedCount = [&]
  { return WantedTriangles(mesh, metrics, interpolation, execution).total; };
  const auto limitAt = [&](double scale)
  {
    execution.Report(0);
    limiter.Clamp(family, scale, metrics);
    limiter.Grade(metrics);
  };
  if (limits.targetTriangles <= 0)
  {
    limitAt(logScale);
    return metrics;
  }
  // Without limits the count follows the scale, so one step comes near.
  execution.ForEach(Count(metrics), [&](Id p) { metrics[p] = family(p, logScale); });
  SearchScale(logScale - std::log(interpolatedCount() / limits.targetTriangles), 0.01,
    [&](double scale)
    {
      limitAt(scale);
      return std::log(
        (countOf ? countOf(metrics, scale) : interpolatedCount()) / limits.targetTriangles);
    });
  return metrics;
}

} // namespace surfadapt
