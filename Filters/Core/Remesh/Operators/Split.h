#pragma once

#include "Core/Remesh/Operators/Insertion.h"

namespace surfadapt
{

/// Chooses edges to split, and where.
class Splitter
{
public:
  explicit Splitter(Workspace& workspace)
    : work(workspace)
    , mesh(workspace.mesh)
    , inserter(workspace)
  {
  }

  /// Splits the dirty edges longer than `limit` once, longest first. Returns how many.
  Id SplitLongEdges(double limit);

  /// The same, but only where the triangles stay even: it insists on nothing.
  Id HalveLongEdges(double limit);

  /// The same for the overlong ones, and on the chord where the surface has no point that will do.
  /// Bisecting the longest edge of a triangle always ends (Rivara). Records those that it leaves.
  Id BisectOverlongEdges();

  /// Splits an edge that is not locked, unless the triangles would fold or be much worse.
  bool Split(HalfEdgeId h);

  /// Splits the longest edge of each triangle that is outside the envelope. Returns how many.
  Id RefineToEnvelope();

  /// Splits the edges that cut deep through a ridge or bridge a valley, unless their halves would
  /// be short or their triangles poor. Returns how many.
  Id SplitSaggingEdges();

private:
  template <typename SplitOne>
  Id ForEachLongEdge(double limit, SplitOne&& split);
  bool SplitAt(HalfEdgeId h, double fraction);
  bool IsLongestOfItsTriangles(HalfEdgeId h) const;

  Workspace& work;
  Submesh& mesh;
  Inserter inserter;
};

} // namespace surfadapt
