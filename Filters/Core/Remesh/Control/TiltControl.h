#pragma once

#include "Core/Remesh/Ranks/PieceAdaptation.h"
#include "Core/Remesh/RemeshOptions.h"

namespace surfadapt
{

// MaximumNormalAngle, which is set. All ranks make the calls.

/// Reduces isotropic sizes where the surface turns too fast for them, so that the triangles keep
/// their shape. For any metric, throws an InputError if the bound needs too many triangles.
void GradeToBends(PieceAdapter& adapter, const RemeshContext& context, const RemeshOptions& options,
  const Execution& execution);

/// Brings the triangles within the bound; see Flatten. Returns whether any was beyond it.
bool KeepNormalAngle(PieceAdapter& adapter, const RemeshContext& context,
  const RemeshOptions& options, const Execution& execution);

/// This rank's triangle that is furthest beyond the bound, if any is.
std::optional<TiltedTriangle> FindWorstTilt(PieceAdapter& adapter, const RemeshContext& context,
  const RemeshOptions& options, const Execution& execution);

} // namespace surfadapt
