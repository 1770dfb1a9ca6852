#include "Core/Metric/ProximityMetric.h"

#include "Core/Metric/GapSampling.h"
#include "Core/Metric/MetricArray.h"
#include "Core/Metric/TensorFunctions.h"

namespace surfadapt
{
namespace
{

/// What sample(i, sources) adds for each item, in order and from all ranks.
template <typename Sample>
std::vector<SizeSource> CollectSources(
  const SurfaceMesh& mesh, Id count, const Execution& execution, Sample&& sample)
{
  constexpr Id BlockSize = 64;
  std::vector<std::vector<SizeSource>> blocks(count / BlockSize + 1);
  execution.ForBlocks(
    count,
    [&](Id begin, Id end)
    {
      for (Id i = begin; i < end; ++i)
      {
        sample(i, blocks[begin / BlockSize]);
      }
    },
    BlockSize);
  std::vector<SizeSource> own;
  for (const std::vector<SizeSource>& block : blocks)
  {
    own.insert(own.end(), block.begin(), block.end());
  }
  return mesh.sharing.communicator->AllGather(own);
}

/// The sizes of the gaps at the points, and their record.
GivenMetric MeasureGaps(const SurfaceMesh& mesh, double cellsAcross, const MetricLimits& limits,
  const Execution& execution)
{
  const GapSampler sampler(
    mesh, cellsAcross, limits.minimumEdgeLength, limits.maximumEdgeLength, execution);
  // Between the points the sizes have to grow at some rate, even where the user lets them jump.
  GapRecord record{ {}, limits.gradation > 0 ? std::max(std::log(limits.gradation), 1e-6) : 1,
    limits.maximumEdgeLength };
  std::vector<Tensor> metrics(mesh.points.size());
  const auto add = [&](const std::vector<SizeSource>& sources)
  {
    record.sources.insert(record.sources.end(), sources.begin(), sources.end());
    const GradedSizes graded(sources, record.slope, execution);
    execution.ForEach(
      Count(metrics), [&](Id p) { metrics[p] = graded.Bound(mesh.points[p], metrics[p]); });
  };
  execution.Report(0.2);
  add(CollectSources(mesh, Count(metrics), execution,
    [&](Id p, std::vector<SizeSource>& sources)
    { metrics[p] = MetricOfSize(sampler.AtPoint(p, sources)); }));
  execution.Report(0.6);
  add(CollectSources(mesh, sampler.SideCount(), execution,
    [&](Id i, std::vector<SizeSource>& sources) { sampler.SampleSide(i, sources); }));
  execution.Report(0.8);
  // With a margin, since the sizes that are found there make more triangles long.
  const std::vector<Id> sampled = execution.Select(mesh.TriangleCount(),
    [&](Id t)
    {
      const double length = DiameterOf(TriangleView{ mesh.points, mesh.corners }[t]);
      return mesh.sharing.OwnsTriangle(t) &&
        (GapRecord::IsLong(mesh, metrics, t, 0.6 * GapRecord::LongEdges) ||
          4 * length > limits.maximumEdgeLength);
    });
  add(CollectSources(mesh, Count(sampled), execution,
    [&](Id i, std::vector<SizeSource>& sources) { sampler.SampleTriangle(sampled[i], sources); }));
  // A point of the halo may lack some of its triangles.
  mesh.sharing.Publish(execution.Select(mesh.sharing.IsWhole() ? 0 : Count(metrics),
                         [&](Id p) { return mesh.sharing.OwnsPoint(p); }),
    metrics);
  return { mesh, std::move(metrics), {}, std::move(record) };
}

void Scale(GivenMetric& given, double logScale, const MetricLimits& limits)
{
  const auto scale = [&](Tensor& metric)
  { metric = ClampToLimits(metric * std::exp(logScale), limits, given.mesh.diagonal); };
  std::for_each(given.atPoints.begin(), given.atPoints.end(), scale);
  std::for_each(given.underGaps.begin(), given.underGaps.end(), scale);
  std::for_each(given.gaps->sources.begin(), given.gaps->sources.end(),
    [&](SizeSource& source) { scale(source.metric); });
  Tensor far = MetricOfSize(given.gaps->largestSize);
  scale(far);
  given.gaps->largestSize = SmallestSize(far);
  if (given.rule)
  {
    given.rule = given.rule->Then(logScale, limits);
  }
}

NamedValues ArrayOfMetrics(
  const std::string& name, const std::vector<Tensor>& metrics, bool isScalar)
{
  NamedValues array = NamedValues::Zeros(name, isScalar ? 1 : 6, Count(metrics));
  for (Id p = 0; p < Count(metrics); ++p)
  {
    if (isScalar)
    {
      array.values[p] = SmallestSize(metrics[p]);
    }
    else
    {
      array[p] = metrics[p].c;
    }
  }
  return array;
}

} // namespace

ProximityResult ProximityMetric(const SurfaceMesh& mesh, double cellsAcross,
  const DerivedMetricOptions& options, const std::vector<double>& ruleOfIntersected,
  const Execution& execution)
{
  MetricLimits limits = options.limits;
  limits.targetTriangles = 0;
  CheckConsistent(limits);
  MetricLimits ofGaps = limits;
  ofGaps.maximumEdgeLength = limits.maximumEdgeLength > 0
    ? limits.maximumEdgeLength
    : std::max(mesh.diagonal / 4, limits.minimumEdgeLength);
  ofGaps.minimumEdgeLength = limits.minimumEdgeLength > 0
    ? limits.minimumEdgeLength
    : std::min(1e-4 * mesh.diagonal, 0.01 * ofGaps.maximumEdgeLength);
  GivenMetric given = MeasureGaps(mesh, cellsAcross, ofGaps, execution.Stage(0, 0.8));

  const Execution late = execution.Stage(0.8, 1);
  const auto limited = [&](const MetricFamily& family)
  { return LimitMetric(mesh, family, 0, limits, MetricInterpolation::LogEuclidean, late); };
  if (options.intersectWith)
  {
    given.gaps->isIntersected = true;
    given.underGaps = ReadMetric(mesh, *options.intersectWith, late);
    if (const auto rule = CurvatureRule::FromArray(ruleOfIntersected, mesh, given.underGaps, late))
    {
      given.rule = rule->Then(0, limits);
    }
    given.underGaps = limited([&](Id p, double) { return given.underGaps[p]; });
  }
  given.atPoints = limited(
    [&](Id p, double)
    {
      return options.intersectWith ? Intersect(given.underGaps[p], given.atPoints[p])
                                   : given.atPoints[p];
    });
  if (options.limits.targetTriangles > 0)
  {
    Scale(given,
      given.WithinLimits(options.limits, false, MetricInterpolation::LogEuclidean, late).logScale,
      limits);
  }

  const bool isScalar = !options.intersectWith || options.intersectWith->components == 1;
  ProximityResult result{ { ArrayOfMetrics(options.name, given.atPoints, isScalar) },
    { given.gaps->ToArray(options.name, mesh, given.atPoints, late) } };
  if (options.intersectWith)
  {
    result.ofPoints.push_back(
      ArrayOfMetrics(UnderGapsNameOf(options.name), given.underGaps, isScalar));
  }
  if (given.rule)
  {
    result.records.push_back(given.rule->ToArray(options.name, mesh, given.underGaps, late));
  }
  return result;
}

} // namespace surfadapt
