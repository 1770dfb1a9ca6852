#pragma once

#include "Core/Remesh/Patch.h"

namespace surfadapt
{

/// Tries the costly operators on each triangle that scores below `limit`: repositioning by search,
/// then a new triangulation of the polygon around a vertex or an edge, then a collapse or a split.
/// None lowers the worst score around it. Returns how many helped.
Id RescueWorst(Patch& patch, double limit, double longestAllowed);

} // namespace surfadapt
