#pragma once

#include "Core/Remesh/Patch.h"

namespace surfadapt
{

// Edge swapping (RR-2672, section 5.4). Curves are never swapped. Each returns how many swaps it
// made.

/// Swaps while that improves the worse of the two triangles, starting around the vertices that are
/// due.
Id SwapForQuality(Patch& patch);

/// Swaps where that brings the vertices nearer to six triangles each. The triangles may get worse
/// until the vertices move.
Id SwapForValence(Patch& patch);

/// Swaps edges that cut through a ridge or bridge a valley, where the other diagonal lies much
/// nearer to the surface and the triangles stay fair (the Hermite diffuse paper, section 4.5). The
/// other swaps never undo that for a small gain.
Id SwapForShape(Patch& patch);

} // namespace surfadapt
