#pragma once

#include "Core/Remesh/Patch.h"

namespace surfadapt
{

/// A patch after the work: without gaps, and with its shared vertices left out.
struct PackedPatch
{
  /// A corner at shared vertex s holds -1 - s.
  WorkMesh mesh;
  /// Shared vertices, with the flags that the work raised.
  std::vector<std::pair<Id, vertex::Bits>> sharedFlags;
  std::vector<Id> seamHalfEdges;
  Id changes = 0;
  Id firstVertex = 0;
  Id firstHalfEdge = 0;
  Id firstSeam = 0;
};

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
  /// The next round replaces them one by one. Freed at once, their pages would go back to the
  /// system.
  std::vector<PackedPatch> pieces;
};

} // namespace surfadapt
