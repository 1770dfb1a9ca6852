#include "Core/Remesh/Schedule/Adaptation.h"

#include "Core/Base/Errors.h"
#include "Core/Remesh/Schedule/Conformity.h"
#include "Core/Remesh/Schedule/Passes.h"
#include "Core/Remesh/Threads/PartitionScheduler.h"

namespace surfadapt
{
namespace
{

class Schedule
{
public:
  Schedule(WorkMesh& target, const RemeshContext& shared, const AdaptationOptions& given,
    const Execution& threads)
    : mesh(target)
    , context(shared)
    , options(given)
    , execution(threads)
    , startCount(target.TriangleCount())
    , scheduler(target, shared)
  {
  }

  Refusals Run(bool fitsMostly)
  {
    while (unit < 4 && options.wantedTriangles > 6 * Square(unit) * startCount &&
      options.wantedTriangles > 2000 * Square(unit))
    {
      unit *= 2;
    }
    ApproachMetric();
    for (Id round = 0; round < (fitsMostly ? 0 : 2); ++round)
    {
      Round(Equalize);
    }
    while (unit > 1)
    {
      Round(OptimizeQuality);
      unit /= 2;
      Round(RefineUniformly);
      // The edges on the interfaces have yet to be halved.
      Round(
        [](Workspace& work)
        {
          RefineUniformly(work);
          return Equalize(work);
        });
    }
    Round(
      [](Workspace& work)
      {
        Equalize(work);
        return OptimizeQuality(work);
      });
    Round(OptimizeQuality);
    // Among a million edges, one is on an interface in every round.
    for (Id round = 0; round < 2 && HasLongInterface(); ++round)
    {
      Round(OptimizeQuality);
    }
    for (Id round = 0; round < 24 && IsOutsideEnvelope(); ++round)
    {
      if (Round(RestoreEnvelope) == 0 && round > 0)
      {
        break;
      }
    }
    return refusals;
  }

private:
  Id Round(const Pass& pass)
  {
    const Id count = mesh.TriangleCount();
    const double from = progress;
    const double size = count / std::max({ options.wantedTriangles, startCount, 1.0 * count });
    progress += (1 - progress) * size / 4;
    RoundResult result = scheduler.RunRound(pass, unit, execution.Stage(from, progress));
    refusals = std::move(result.refusals);
    // The estimate that let the job start does not see how much the shape itself may ask for.
    if (mesh.TriangleCount() > startCount)
    {
      CheckTriangleLimit(mesh.TriangleCount(), options.maxTriangles, "Ask for larger edges", 1.5);
    }
    return result.changes;
  }

  double LongestEdge() const
  {
    const auto lengthOf = [&](Id i)
    {
      const HalfEdgeId h(i);
      const bool counts =
        !mesh.Has(h, halfedge::Locked) && mesh.IsCanonical(h) && mesh.IsDirty(h, dirty::Size);
      return counts ? context.Length(mesh, h) : 0;
    };
    return execution.Max(Count(mesh.origins), lengthOf) / unit;
  }

  bool HasLongInterface() const
  {
    const auto isLong = [&](HalfEdgeId h)
    {
      return !mesh.From(h).Is(vertex::Remote | vertex::Pinned) &&
        !mesh.To(h).Is(vertex::Remote | vertex::Pinned) && context.Length(mesh, h) >= 1.1 * 1.6;
    };
    return !AllOf(
      scheduler.InterfaceTriangles(), execution, [&](TriangleId t) { return !AnySide(t, isLong); });
  }

  bool IsOutsideEnvelope() const
  {
    return context.envelope &&
      std::any_of(mesh.scores.begin(), mesh.scores.end(), std::mem_fn(&Score::isOutsideEnvelope));
  }

  /// Remark 6: a metric far from the mesh is reached in steps, each of which about doubles the
  /// triangles. Halving long edges at once would keep the old mesh's directions.
  void ApproachMetric()
  {
    double limit = LongestEdge();
    if (limit < 2 && std::abs(std::log(options.wantedTriangles / startCount)) < 0.1)
    {
      return;
    }
    for (Id atFullSize = 0; atFullSize < 24;)
    {
      limit = std::max(1.6, limit / std::sqrt(2.0));
      const Id changes = Round([limit](Workspace& work) { return AdaptLengths(work, limit); });
      if (limit > 1.6)
      {
        continue;
      }
      ++atFullSize;
      if (changes == 0 || (4 * changes < mesh.TriangleCount() && LongestEdge() < 2 * limit))
      {
        break;
      }
    }
  }

  WorkMesh& mesh;
  const RemeshContext& context;
  const AdaptationOptions& options;
  const Execution& execution;
  double startCount;
  PartitionScheduler scheduler;
  /// The length in the metric that edges are to have for now.
  double unit = 1;
  double progress = 0;
  Refusals refusals;
};

} // namespace

Refusals Adapt(WorkMesh& mesh, const RemeshContext& context, const AdaptationOptions& options,
  const Execution& execution)
{
  if (mesh.TriangleCount() == 0)
  {
    return {};
  }
  ForEachOf(
    mesh.Triangles(), execution, [&](TriangleId t) { mesh.scores[t] = context.ScoreOf(mesh, t); });
  const Conformity conformity =
    std::abs(std::log(options.wantedTriangles / mesh.TriangleCount())) < 0.06
    ? SkipConforming(mesh, context, execution)
    : Conformity::Poor;
  if (conformity == Conformity::Whole)
  {
    return {};
  }
  return Schedule(mesh, context, options, execution).Run(conformity == Conformity::Close);
}

} // namespace surfadapt
