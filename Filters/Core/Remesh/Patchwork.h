#pragma once

#include "Core/Remesh/Patch.h"

namespace surfadapt
{

/// Changes a mesh on many threads, with the same result on any number.
///
/// Each round cuts the mesh into patches that depend on the mesh alone, copies each out, lets the
/// work change it with its seams frozen, and joins the results without the gaps that removals left.
/// The cuts move from round to round.
class Patchwork
{
public:
  Patchwork(WorkMesh start, const Background& shared)
    : mesh(std::move(start))
    , background(shared)
  {
  }

  const WorkMesh& Mesh() const { return mesh; }

  /// Those with an edge that the last round had frozen.
  const std::vector<Id>& SeamTriangles() const { return seamTriangles; }

  WorkMesh Release() { return std::move(mesh); }

  /// `work` returns how many changes it made to a patch; this returns their sum. Edges are to have
  /// the length `unit` in the metric.
  Id RunRound(const std::function<Id(Patch&)>& work, double unit, const Execution& execution);

private:
  WorkMesh mesh;
  const Background& background;
  std::vector<Id> seamTriangles;
};

} // namespace surfadapt
