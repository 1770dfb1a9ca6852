#include "Core/Remesh/Schedule/Adaptation.h"

#include "Core/Base/Errors.h"
#include "Core/Remesh/Schedule/Conformity.h"

#include "Core/Remesh/Schedule/Passes.h"
#include "Core/Remesh/Schedule/PeriodicMatching.h"
#include "Core/Remesh/Threads/PartitionScheduler.h"
#include "Core/Remesh/Tuning.h"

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

  Refusals Run(Conformity conformity)
  {
    MatchPeriodicCurves();
    unit = StartingUnit();
    ApproachMetric();
    if (conformity == Conformity::Poor)
    {
      Round(Equalize);
      Round(Equalize);
    }
    while (unit > 1)
    {
      Halve();
    }
    Round(
      [](Workspace& work)
      {
        Equalize(work);
        return OptimizeQuality(work);
      });
    Round(OptimizeQuality);
    return Finish();
  }

  Refusals RunLocally()
  {
    MatchPeriodicCurves();
    if (std::any_of(mesh.vertices.begin(), mesh.vertices.end(),
          [](const Vertex& v) { return v.IsDirty(dirty::Size); }))
    {
      Round(FollowSizes);
      Round(
        [](Workspace& work)
        {
          FollowSizes(work);
          return OptimizeQuality(work);
        });
      Round(OptimizeQuality);
    }
    return Finish();
  }

private:
  /// A much finer mesh is made at twice or four times the size and then halved: it costs less, and
  /// has better valences.
  double StartingUnit() const
  {
    const double coarsest =
      std::max<double>(tuning::HalvingGrowth * startCount, tuning::HalvingTriangles);
    const double growth = options.wantedTriangles / coarsest;
    return growth > 4 ? 4 : growth > 1 ? 2 : 1;
  }

  /// Each pass goes on until two rounds with different interfaces have changed nothing.
  void MatchPeriodicCurves()
  {
    for (const auto pass : { ReachMatchedPoints, RemoveUnmatchedPoints })
    {
      for (Id round = 0, idleRounds = 0;
           context.matched != nullptr && HoldMatchedPoints(mesh, context, execution) &&
           idleRounds < 2 && round < tuning::MaxRounds;
           ++round)
      {
        idleRounds = Round(pass).changes == 0 ? idleRounds + 1 : 0;
      }
    }
  }

  void Halve()
  {
    unit /= 2;
    // What had settled at the old size has not at the new.
    ForEachOf(mesh.Vertices(), execution, [&](VertexId v) { mesh.vertices[v].dirt = dirty::All; });
    Round(RefineUniformly);
    // The edges on the interfaces have yet to be halved.
    Round(
      [](Workspace& work)
      {
        RefineUniformly(work);
        return Equalize(work);
      });
  }

  /// Among a million edges, one is on an interface in every round. Others resist splitting.
  Refusals Finish()
  {
    for (Id round = 0; round < 2; ++round)
    {
      if (!MarkEdgesOver(std::min(tuning::Overlong, context.coarsening * tuning::LeftoverLength)))
      {
        return IsOutsideEnvelope() ? Enforce() : Refusals();
      }
      Enforce();
      Round(OptimizeQuality);
    }
    return Enforce();
  }

  /// Goes on until the bounds hold, or two rounds with different interfaces have changed nothing.
  /// Returns the refusals of the last round, if they do not hold.
  Refusals Enforce()
  {
    RoundResult last;
    Id idleRounds = 0;
    // In a tangle, each split makes more long edges than it removes. An envelope may ask for any
    // number.
    const double maxCount = context.envelope ? TriangleCapacity
                                             : tuning::MaxEnforcedGrowth *
          std::max<double>(options.wantedTriangles, mesh.TriangleCount()) +
        tuning::SmallMesh;
    for (Id round = 0;
         round < tuning::MaxRounds && idleRounds < 2 && mesh.TriangleCount() < maxCount; ++round)
    {
      if (!MarkEdgesOver(tuning::Overlong) && !IsOutsideEnvelope())
      {
        return {};
      }
      last = Round(EnforceBounds);
      idleRounds = last.changes == 0 ? idleRounds + 1 : 0;
    }
    return last.refusals;
  }

  /// Makes their ends dirty, and returns whether there are any that could be split.
  bool MarkEdgesOver(double limit)
  {
    const std::vector<HalfEdgeId> found = SelectOf(mesh.HalfEdges(), execution,
      [&](HalfEdgeId h)
      {
        return mesh.IsCanonical(h) && !mesh.Has(h, halfedge::Preserved | halfedge::Remote) &&
          context.FieldLength(mesh, h) > limit;
      });
    for (const HalfEdgeId h : found)
    {
      mesh.vertices[mesh.FromId(h)].dirt = dirty::All;
    }
    return !found.empty();
  }

  RoundResult Round(const Pass& pass)
  {

    const Id count = mesh.TriangleCount();
    const double from = progress;
    const double size = count / std::max({ options.wantedTriangles, startCount, 1.0 * count });
    progress += (1 - progress) * size / 4;
    RoundResult result = scheduler.RunRound(pass, unit, execution.Stage(from, progress));
    // The estimate that let the job start does not see how much the shape itself may ask for.
    if (mesh.TriangleCount() > startCount)
    {
      CheckTriangleLimit(
        mesh.TriangleCount(), options.maxTriangles, "Ask for larger edges", tuning::CountOvershoot);
    }
    return result;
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
    if (limit < 2 && std::abs(std::log(options.wantedTriangles / startCount)) < tuning::NearCount)
    {
      return;
    }
    for (Id atFullSize = 0; atFullSize < tuning::MaxRounds;)
    {
      limit = std::max(tuning::LooseLongest, limit / std::sqrt(2.0));
      const Id changes =
        Round([limit](Workspace& work) { return AdaptLengths(work, limit); }).changes;
      if (limit > tuning::LooseLongest)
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
};

} // namespace

Refusals Readapt(WorkMesh& mesh, const RemeshContext& context, std::int64_t maxTriangles,
  const Execution& execution)
{
  const AdaptationOptions options{ 0, maxTriangles };
  return mesh.TriangleCount() == 0 ? Refusals()
                                   : Schedule(mesh, context, options, execution).RunLocally();
}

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
    std::abs(std::log(options.wantedTriangles / mesh.TriangleCount())) < tuning::SameCount
    ? SkipConforming(mesh, context, execution)
    : Conformity::Poor;
  if (conformity == Conformity::Whole)
  {
    return {};
  }
  return Schedule(mesh, context, options, execution).Run(conformity);
}

} // namespace surfadapt
