#pragma once

#include "Core/Remesh/Gate/Workspace.h"
#include "Core/Remesh/Threads/Partition.h"

namespace surfadapt
{

/// Work on one submesh. Returns how many changes it made.
using Pass = std::function<Id(Workspace&)>;

struct RoundResult
{
  Id changes = 0;
  Refusals refusals;
};

/// Changes a mesh on many threads, with the same result on any number.
///
/// Each round cuts the mesh into submeshes that depend on the mesh alone, copies each out, lets the
/// pass change it with its interfaces frozen, and joins the results without the gaps that removals
/// left. The interfaces move from round to round.
class PartitionScheduler
{
public:
  /// Both outlive this.
  PartitionScheduler(WorkMesh& target, const RemeshContext& shared)
    : mesh(target)
    , context(shared)
  {
  }

  /// Those with an edge that the last round had frozen, in order.
  const std::vector<TriangleId>& InterfaceTriangles() const { return interfaceTriangles; }

  /// Edges are to have the length `unit` in the metric.
  RoundResult RunRound(const Pass& pass, double unit, const Execution& execution);

  /// A round with the whole mesh as one submesh, for work that no interface may cut short.
  RoundResult RunWhole(const Pass& pass, const Execution& execution);

private:
  RoundResult Run(
    const Partition& partition, const Pass& pass, double unit, const Execution& execution);

  WorkMesh& mesh;
  const RemeshContext& context;
  std::vector<TriangleId> interfaceTriangles;
};

} // namespace surfadapt
