#pragma once

#include "Core/Remesh/Gate/Gate.h"

namespace surfadapt
{

/// Edge swapping (RR-2672, section 5.4). Curves are never swapped.
class Swapper
{
public:
  /// No swap for quality makes an edge longer than `longestAllowed`.
  explicit Swapper(
    Workspace& workspace, double longestAllowed = std::numeric_limits<double>::infinity())
    : work(workspace)
    , mesh(workspace.mesh)
    , maxLength(longestAllowed)
  {
  }

  /// Swaps while that improves the worse of the two triangles, starting around the dirty vertices.
  /// Returns how many swaps it made, as do the others.
  Id SwapForQuality();

  /// Swaps where that brings the vertices nearer to six triangles each. The triangles may get worse
  /// until the vertices move.
  Id SwapForValence();

  /// Swaps edges that cut through a ridge or bridge a valley, where the other diagonal lies much
  /// nearer to the surface and the triangles stay fair (the Hermite diffuse paper, section 4.5).
  /// The other swaps never undo that for a small gain.
  Id SwapForSag();

  /// Swaps an inner edge if the gate accepts that.
  Verdict Swap(HalfEdgeId h, const Demands& demands);

  /// Of the two triangles on an inner edge.
  Score WorseBeside(HalfEdgeId h) const;

private:
  bool WouldDeepenSag(HalfEdgeId h) const;

  Workspace& work;
  Submesh& mesh;
  double maxLength;
  Cavity cavity;
};

} // namespace surfadapt
