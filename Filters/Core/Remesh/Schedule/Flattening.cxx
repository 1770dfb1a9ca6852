#include "Core/Remesh/Schedule/Flattening.h"

#include "Core/Base/Errors.h"
#include "Core/Remesh/Schedule/Columns.h"
#include "Core/Remesh/Schedule/Passes.h"
#include "Core/Remesh/Threads/PartitionScheduler.h"
#include "Core/Remesh/Tuning.h"

#include <utility>

namespace surfadapt
{
namespace
{

/// Scores the mesh, since a band between ranks comes without, and leaves only the given triangles
/// dirty.
void StartAt(const std::vector<TriangleId>& triangles, WorkMesh& mesh, const RemeshContext& context,
  const Execution& execution)
{
  ForEachOf(
    mesh.Triangles(), execution, [&](TriangleId t) { mesh.scores[t] = context.ScoreOf(mesh, t); });
  ForEachOf(mesh.Vertices(), execution, [&](VertexId v) { mesh.vertices[v].dirt = {}; });
  for (const TriangleId t : triangles)
  {
    for (const HalfEdgeId h : HalfEdgesOf(t))
    {
      mesh.vertices[mesh.FromId(h)].dirt = dirty::All;
    }
  }
}

/// The excess of tilt, integrated over the surface.
double TotalExcess(const WorkMesh& mesh, const TiltBound& bound, const Execution& execution)
{
  return execution.Sum(mesh.TriangleCount(),
    [&](Id i)
    {
      const HalfEdgeId h = HalfEdgeOf(TriangleId(i), 0);
      return bound.Excess(TiltCosine(mesh, TriangleId(i))) *
        mesh.EdgeVector(h).cross(mesh.EdgeVector(Next(h))).norm();
    });
}

} // namespace

void Flatten(WorkMesh& mesh, const RemeshContext& context, const FlatteningOptions& options,
  const Execution& execution)
{
  const TiltBound& bound = options.bound;
  // The frozen edges between ranks may have been left too long.
  const auto findFaulty = [&]
  {
    const auto isOverlong = [&](HalfEdgeId h) {
      return !mesh.Has(h, halfedge::Preserved) && context.FieldLength(mesh, h) > tuning::Overlong;
    };
    return SelectOf(mesh.Triangles(), execution,
      [&](TriangleId t) { return bound.IsBrokenBy(mesh, t) || AnySide(t, isOverlong); });
  };
  const std::vector<TriangleId> faulty = findFaulty();
  if (faulty.empty())
  {
    return;
  }
  StartAt(faulty, mesh, context, execution);
  PartitionScheduler scheduler(mesh, context);
  const auto guardedRound = [&](const Pass& pass)
  {
    const Id before = mesh.TriangleCount();
    const auto guarded = [&](Workspace& work)
    {
      work.tiltBound = &bound;
      return pass(work);
    };
    const Id changes = scheduler.RunRound(guarded, 1, execution).changes;
    if (mesh.TriangleCount() > before)
    {
      CheckTriangleLimit(mesh.TriangleCount(), options.maxTriangles, "Raise MaximumNormalAngle",
        tuning::CountOvershoot);
    }
    return changes;
  };

  for (Id round = 0; round < tuning::TracingRounds; ++round)
  {
    if (!context.measure.IsIsotropic())
    {
      scheduler.RunWhole(
        [&](Workspace& work) { return LineUp(work, bound, options.minimumLength); }, execution);
    }
    guardedRound(MendTilted);
    if (context.measure.IsIsotropic() || findFaulty().empty())
    {
      break;
    }
  }
  guardedRound(MendTilted);
  const double maxCount = tuning::MaxRefinementGrowth * mesh.TriangleCount() +
    tuning::TrianglesForBends / Square(bound.angle);
  Id earlierCount = mesh.TriangleCount();
  double earlierExcess = TotalExcess(mesh, bound, execution);
  for (Id round = 0, idleRounds = 0; round < tuning::MaxFlatteningRounds && idleRounds < 2 &&
       mesh.TriangleCount() < maxCount && !findFaulty().empty();
       ++round)
  {
    const Id changes =
      guardedRound([&](Workspace& work) { return RefineTilted(work, options.minimumLength); });
    idleRounds = changes == 0 ? idleRounds + 1 : 0;
    if (mesh.TriangleCount() > 2 * earlierCount)
    {
      earlierCount = mesh.TriangleCount();
      const double excess = TotalExcess(mesh, bound, execution);
      if (excess > tuning::StalledExcess * std::exchange(earlierExcess, excess))
      {
        break;
      }
    }
  }
  guardedRound(MendTilted);
}

} // namespace surfadapt
