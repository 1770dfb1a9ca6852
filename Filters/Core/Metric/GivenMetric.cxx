#include "Core/Metric/GivenMetric.h"

#include "Core/Metric/CellMetricField.h"
#include "Core/Metric/FaceMetricField.h"
#include "Core/Metric/MetricArray.h"
#include "Core/Metric/SampledMetricField.h"
#include "Core/Metric/ScaleSearch.h"
#include "Core/Metric/SelectionMetricField.h"
#include "Core/Metric/TensorFunctions.h"

namespace surfadapt
{
namespace
{

/// Makes the field of a given metric that is scaled, and then limited if there are limits.
class FieldMaker
{
public:
  FieldMaker(const GivenMetric& metric, double scale, const std::optional<MetricLimits>& bounds,
    MetricInterpolation how, const Execution& threads)
    : given(metric)
    , mesh(metric.mesh)
    , logScale(scale)
    , limits(bounds)
    , interpolation(how)
    , execution(threads)
  {
  }

  std::unique_ptr<MetricField> Make() const
  {
    if (!given.ofTriangles.empty())
    {
      constexpr double UsualGradation = 1.5;
      // A gradation of 1 would leave no slope to search by.
      const double gradation =
        limits && limits->gradation > 0 ? std::max(limits->gradation, 1 + 1e-6) : UsualGradation;
      return MakeCellMetricField(mesh,
        execution.Map(mesh.TriangleCount(), [&](Id t) { return One(given.ofTriangles[t]); }),
        std::log(gradation), interpolation, execution);
    }
    return given.gaps ? WithGaps(*given.gaps) : WithRule(given.atPoints);
  }

private:
  Tensor One(const Tensor& metric) const
  {
    return limits ? ClampToLimits(metric * std::exp(logScale), *limits, mesh.diagonal) : metric;
  }

  std::vector<Tensor> All(const std::vector<Tensor>& metrics) const
  {
    const auto family = [&](Id p, double scale) { return metrics[p] * std::exp(scale); };
    return limits ? LimitMetric(mesh, family, logScale, *limits, interpolation, execution)
                  : metrics;
  }

  std::unique_ptr<MetricField> WithRule(const std::vector<Tensor>& metrics) const
  {
    return MakeMetricField(mesh, All(metrics), interpolation,
      given.rule && limits ? given.rule->Then(logScale, *limits) : given.rule, execution);
  }

  /// A long triangle takes nothing from its corners but what is graded from them.
  std::unique_ptr<MetricField> WithGaps(const GapRecord& gaps) const
  {
    const auto whole =
      std::make_shared<MetricField>(mesh, All(given.atPoints), interpolation, execution);
    const std::shared_ptr<MetricField> under =
      given.underGaps.empty() ? nullptr : WithRule(given.underGaps);
    std::vector<std::uint8_t> isLong = execution.Map(mesh.TriangleCount(),
      [&](Id t) -> std::uint8_t { return GapRecord::IsLong(mesh, given.atPoints, t) ? 1 : 0; });
    std::vector<SizeSource> sources = execution.Map(Count(gaps.sources),
      [&](Id i) {
        return SizeSource{ gaps.sources[i].corners, One(gaps.sources[i].metric) };
      });
    for (const Id p : execution.Marked(Count(mesh.points), Count(mesh.corners),
           [&](Id h) { return isLong[TriangleOf(h)] != 0 ? mesh.corners[h] : NoId; }))
    {
      sources.push_back({ { mesh.points[p], mesh.points[p], mesh.points[p] }, whole->AtPoint(p) });
    }
    const double slope = limits && limits->gradation > 1
      ? std::min(gaps.slope, std::log(limits->gradation))
      : gaps.slope;
    const auto graded = std::make_shared<GradedSizes>(std::move(sources), slope, execution);
    const auto metricAt =
      [whole, under, graded, isLong = std::move(isLong), far = One(MetricOfSize(gaps.largestSize))](
        const BarycentricPoint& location)
    {
      const Tensor own = isLong[location.triangle] == 0 ? whole->At(location)
        : under                                         ? Intersect(under->At(location), far)
                                                        : far;
      return graded->Bound(FlatPosition(whole->Mesh(), location), own);
    };
    return std::make_unique<SampledMetricField>(mesh, metricAt,
      whole->IsIsotropic() && (!under || under->IsIsotropic()), interpolation, execution);
  }

  const GivenMetric& given;
  const SurfaceMesh& mesh;
  double logScale;
  std::optional<MetricLimits> limits;
  MetricInterpolation interpolation;
  const Execution& execution;
};

} // namespace

GivenMetric GivenMetric::Read(
  const SurfaceMesh& mesh, const MetricArrays& arrays, const Execution& execution)
{
  if (!arrays.metric)
  {
    return { mesh, EvenMetric(mesh, arrays.edgeLength, execution) };
  }
  if (arrays.metric->isOnCells)
  {
    return { mesh, {}, ReadCellMetric(mesh, *arrays.metric, execution) };
  }
  GivenMetric given{ mesh, ReadMetric(mesh, *arrays.metric, execution) };
  given.gaps = GapRecord::FromArray(arrays.gapsOfMetric, mesh, given.atPoints, execution);
  if (given.gaps && given.gaps->isIntersected)
  {
    if (arrays.metricUnderGaps)
    {
      given.underGaps = ReadMetric(mesh, *arrays.metricUnderGaps, execution);
    }
    else
    {
      given.gaps.reset();
    }
  }
  if (!given.gaps || !given.underGaps.empty())
  {
    given.rule = CurvatureRule::FromArray(
      arrays.ruleOfMetric, mesh, given.gaps ? given.underGaps : given.atPoints, execution);
  }
  return given;
}

std::unique_ptr<MetricField> GivenMetric::Field(
  MetricInterpolation interpolation, const Execution& execution) const
{
  return FieldMaker(*this, 0, std::nullopt, interpolation, execution).Make();
}

GivenMetric::Limited GivenMetric::WithinLimits(const MetricLimits& limits, bool hasSelection,
  MetricInterpolation interpolation, const Execution& execution) const
{
  CheckConsistent(limits);
  if (IsInterpolated() && !hasSelection)
  {
    return { FieldMaker(*this, 0, limits, interpolation, execution).Make(), 0 };
  }
  MetricLimits ofSizes = limits;
  ofSizes.targetTriangles = 0;
  std::unique_ptr<MetricField> field;
  const auto makeAt = [&](double logScale)
  {
    field = FieldMaker(*this, logScale, ofSizes, interpolation, execution).Make();
    if (hasSelection)
    {
      field = GradeIntoUnselected(std::move(field), execution);
    }
  };
  if (limits.targetTriangles <= 0)
  {
    makeAt(0);
    return { std::move(field), 0 };
  }
  const double interpolated = atPoints.empty()
    ? limits.targetTriangles
    : WantedTriangles(mesh, atPoints, interpolation, execution).total;
  const double logScale = SearchScale(-std::log(interpolated / limits.targetTriangles), 0.01,
    [&](double scale)
    {
      makeAt(scale);
      return std::log(field->TriangleCount(execution).total / limits.targetTriangles);
    });
  return { std::move(field), logScale };
}

} // namespace surfadapt
