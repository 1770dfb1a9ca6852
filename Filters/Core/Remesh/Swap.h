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

} // namespace surfadapt
