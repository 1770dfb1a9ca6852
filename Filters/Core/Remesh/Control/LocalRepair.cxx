#include "Core/Remesh/Control/LocalRepair.h"

#include "Core/Remesh/Schedule/FeatureGrading.h"
#include "Core/Remesh/Tuning.h"

namespace surfadapt
{
std::optional<Vec3> GradeToFeatures(PieceAdapter& adapter, const RemeshContext& context,
  const RemeshOptions& options, double wantedTriangles, const Execution& execution)
{
  const Communicator& communicator = *context.source.sharing.communicator;
  const bool isBound = options.minimumAngle > 0;
  const double maxCount = std::min<double>(
    options.maxTriangles > 0 ? options.maxTriangles : TriangleCapacity,
    isBound ? TriangleCapacity : adapter.TriangleCount() + tuning::GradingShare * wantedTriangles);
  const GradingOptions bounds{ options.minimumAngle, options.limits.minimumEdgeLength };
  const auto isSliver = [&](const WorkMesh& mesh, TriangleId t)
  { return IsSliver(mesh, t, bounds); };
  for (Id step = 0;; ++step)
  {
    const double maxAdded = maxCount - adapter.TriangleCount();
    const bool isLast =
      maxAdded < 1 || step == (isBound ? tuning::StepsToAngle : tuning::GradingSteps);
    // To join the parts of a piece costs more than to look at them.
    if ((isLast && !isBound) || !adapter.AnyTriangle(isSliver, execution))
    {
      return std::nullopt;
    }
    WorkMesh& mesh = adapter.JoinParts(execution);
    const Grading grading = RequestGrading(mesh, context, bounds, execution);
    if (isLast || !communicator.Any(!grading.requests.empty()) ||
      !ReduceSizes(mesh, grading.requests, maxAdded, communicator))
    {
      return isBound ? grading.sliver : std::nullopt;
    }
    adapter.ReadaptJoined(execution);
  }
}

void RepairFaults(PieceAdapter& adapter, const RemeshContext& context, const Adapted& result,
  bool isExcessRepeated, const Execution& execution)
{
  WorkMesh& mesh = adapter.JoinParts(execution);
  // The rest beyond a selection comes last in the result, and cannot be changed.
  const auto inWorkMesh = [&](const std::vector<Id>& triangles)
  {
    std::vector<TriangleId> found;
    for (const Id t : triangles)
    {
      if (t < mesh.TriangleCount())
      {
        found.emplace_back(t);
      }
    }
    return found;
  };
  std::vector<TriangleId> tooLarge = inWorkMesh(result.crossing);
  const std::vector<TriangleId> tooFar = inWorkMesh(result.excess.triangles);
  if (isExcessRepeated)
  {
    tooLarge.insert(tooLarge.end(), tooFar.begin(), tooFar.end());
  }
  ReduceSizes(mesh, RequestFiner(mesh, tooLarge, context), TriangleCapacity,
    *context.source.sharing.communicator);
  for (const TriangleId t : tooFar)
  {
    mesh.scores[t].isOutsideEnvelope = true;
  }
  adapter.ReadaptJoined(execution);
}

} // namespace surfadapt
