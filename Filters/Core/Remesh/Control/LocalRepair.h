#pragma once

#include "Core/Remesh/Ranks/PieceAdaptation.h"
#include "Core/Remesh/RemeshOptions.h"

namespace surfadapt
{

// Changes to an adapted mesh that concern only a few places. All ranks make the calls.

/// Makes the mesh finer at its slivers; see RequestGrading. Without a minimum angle that
/// adds at most a share of the triangles that the metric asks for on all ranks. With one, returns
/// where this rank misses it.
std::optional<Vec3> GradeToFeatures(PieceAdapter& adapter, const RemeshContext& context,
  const RemeshOptions& options, double wantedTriangles, const Execution& execution);

/// Reduces the sizes where the adapter's last result crosses itself, and splits its triangles that
/// exceed the deviation. If splits have not helped before, those get smaller sizes too.
void RepairFaults(PieceAdapter& adapter, const RemeshContext& context, const Adapted& result,
  bool isExcessRepeated, const Execution& execution);

} // namespace surfadapt
