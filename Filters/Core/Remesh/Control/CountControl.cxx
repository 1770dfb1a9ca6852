#include "Core/Remesh/Control/CountControl.h"

#include "Core/Remesh/Tuning.h"

#include <utility>

namespace surfadapt
{
namespace
{

/// Whether both are closed, with the same Euler number: one then stands for all of the other.
bool AreClosedAlike(const SurfaceMesh& a, const SurfaceMesh& b, const Execution& execution)
{
  const auto isClosed = [&](const SurfaceMesh& mesh) {
    return execution.All(Count(mesh.corners), [&](Id h) { return !mesh.Has(h, edge::Boundary); });
  };
  return 2 * Count(a.points) - a.TriangleCount() == 2 * Count(b.points) - b.TriangleCount() &&
    isClosed(a) && isClosed(b) &&
    std::abs(a.diagonal / b.diagonal - 1) < 2 * tuning::MaxGeometryGap;
}

struct CountTarget
{
  /// 0 if there is none.
  double triangles;
  /// As the logarithm of a ratio.
  double toleratedMiss;
  /// The metric is not scaled to ask for fewer.
  double minDemand = 0;
};

CountTarget TargetOf(const RemeshOptions& options, double givenCount, double demand)
{
  if (options.limits.targetTriangles > 0)
  {
    return { options.limits.targetTriangles, tuning::CountTolerance };
  }
  if (!options.metric && options.edgeLength == 0)
  {
    return { givenCount, tuning::CountTolerance };
  }
  // To scale a metric spoils its edges' lengths, so only a clear miss is worth it. No edge is to
  // get overlong in the given metric, even where a limit leaves only one direction free to grow.
  const bool isMadeForIt = std::abs(demand - options.targetOfMetric) < tuning::NearCount * demand;
  return { isMadeForIt ? options.targetOfMetric : 0, tuning::SameCount,
    demand * tuning::LooseLongest / tuning::Overlong };
}

Adapted SearchCount(Remesher& remesher, TargetMetric& metric, const CountTarget& target,
  double givenCount, const RemeshOptions& options, const Execution& execution)
{
  const SurfaceMesh& input = remesher.Input();
  Adapted best = remesher.RunUnchecked(execution);
  const auto missOf = [&](const Adapted& made)
  {
    return std::log(
      input.sharing.communicator->Sum(Count(made.mesh.corners)) / (3 * target.triangles));
  };
  double bestAim = options.limits.targetTriangles;
  double miss = missOf(best);
  double least = std::abs(miss);
  // How strongly the count follows the metric: less where features make most of the triangles.
  double response = 1;
  // A small mesh misses by more, and costs little to make again.
  const bool isSmall = std::max(target.triangles, givenCount) < tuning::SmallMesh;
  const Execution again = execution.Stage(1, 1);
  for (Id retry = 0; retry < (isSmall ? tuning::CountRetries : 2); ++retry)
  {
    if (least <= target.toleratedMiss ||
      (!isSmall && (least <= tuning::SameCount || least >= std::log(2.0))))
    {
      break;
    }
    const double before = metric.Demand().total;
    const double maxStep = std::max(std::abs(miss), std::log(2.0));
    const double aim =
      std::min<double>(std::max(target.minDemand,
                         before * std::exp(std::clamp(-miss / response, -maxStep, maxStep))),
        options.maxTriangles > 0 ? options.maxTriangles : TriangleCapacity);
    metric.AimAt(aim, again);
    const double step = std::log(metric.Demand().total / before);
    // The limits on the sizes leave no choice.
    if (std::abs(step) < tuning::CountTolerance)
    {
      break;
    }
    Adapted other = remesher.RunUnchecked(again);
    const double earlier = std::exchange(miss, missOf(other));
    response = std::clamp((miss - earlier) / step, response / 3, 1.0);
    if (std::abs(miss) < least)
    {
      least = std::abs(miss);
      bestAim = aim;
      best = std::move(other);
    }
  }
  // To keep walls apart adds triangles whatever the target, so only the best attempt pays for it.
  if (!remesher.HasNewIntersections(best, again))
  {
    return best;
  }
  metric.AimAt(bestAim, again);
  return remesher.Run(again);
}

} // namespace

Adapted AdaptToCount(Remesher& remesher, TargetMetric& metric, const RemeshOptions& options,
  const Execution& execution)
{
  const SurfaceMesh& input = remesher.Input();
  const SurfaceMesh& defining = remesher.Defining();
  // A much coarser input may have lost creases that no refinement brings back.
  if (input.TriangleCount() <
      std::min<double>(metric.Demand().total, defining.TriangleCount()) / 2 &&
    AreClosedAlike(input, defining, execution))
  {
    remesher.StartFromGeometry(execution.Stage(0, 0));
  }
  remesher.BuildSurface(0, execution.Stage(0, 0.1));
  const double givenCount = SumOverTriangles(input, execution, [](Id) { return 1; });
  const double demand = metric.Demand().total;
  const CountTarget target = TargetOf(options, givenCount, demand);
  const bool isInReach =
    demand > (1 - 2 * tuning::CountTolerance) * target.triangles && demand < 3 * target.triangles;
  if (isInReach)
  {
    return SearchCount(remesher, metric, target, givenCount, options, execution.Stage(0.1, 1));
  }
  return remesher.Run(execution.Stage(0.1, 1));
}

} // namespace surfadapt
