#include "Core/Remesh/Threads/PartitionScheduler.h"

#include "Core/Base/Assert.h"
#include "Core/Remesh/Threads/SubmeshExtraction.h"
#include "Core/Remesh/Threads/SubmeshJoining.h"
#include "Core/Remesh/WorkMesh/Validation.h"

#include <numeric>

namespace surfadapt
{

RoundResult PartitionScheduler::RunRound(const Pass& pass, double unit, const Execution& execution)
{
  return Run(GrowSubmeshes(mesh, interfaceTriangles, execution), pass, unit, execution);
}

RoundResult PartitionScheduler::RunWhole(const Pass& pass, const Execution& execution)
{
  return Run({ IndexedVector<TriangleId, Id>(mesh.scores.size(), 0), 1 }, pass, 1, execution);
}

RoundResult PartitionScheduler::Run(
  const Partition& partition, const Pass& pass, double unit, const Execution& execution)
{
  SubmeshExtractor extractor(mesh, partition, execution);
  std::vector<PackedSubmesh> packed(partition.submeshCount);
  std::vector<RoundResult> results(partition.submeshCount);
  const auto process = [&](Id index)
  {
    Workspace work{ context, 1 / unit };
    const SharedNumbers shared = extractor.Extract(index, work.mesh);
    results[index].changes = pass(work);
    if constexpr (IsCheckedBuild)
    {
      Validate(work.mesh);
    }
    results[index].refusals = std::move(work.refusals);
    packed[index] = Pack(work.mesh, shared);
  };
  std::vector<Id> order(partition.submeshCount);
  std::iota(order.begin(), order.end(), 0);
  // Progress can only be told between parallel loops.
  constexpr Id BatchSize = 512;
  for (Id first = 0; first < Count(order); first += BatchSize)
  {
    execution.Report(static_cast<double>(first) / Count(order));
    const Id end = std::min(first + BatchSize, Count(order));
    // The largest first, so that the threads finish together.
    std::sort(order.begin() + first, order.begin() + end,
      [&](Id a, Id b) { return extractor.SizeOf(a) > extractor.SizeOf(b); });
    execution.RunTasks(end - first, [&](Id task) { process(order[first + task]); });
  }
  interfaceTriangles =
    Join(packed, extractor.SharedVertices(execution), partition, mesh, execution);
  if constexpr (IsCheckedBuild)
  {
    Validate(mesh);
  }
  RoundResult total;
  for (const RoundResult& result : results)
  {
    total.changes += result.changes;
    total.refusals.Add(result.refusals);
  }
  return total;
}

} // namespace surfadapt
