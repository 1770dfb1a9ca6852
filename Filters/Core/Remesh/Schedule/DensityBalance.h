#pragma once

#include "Core/Remesh/Gate/Workspace.h"

namespace surfadapt
{

/// Adds vertices where the triangles around an edge are too large on average, and removes them
/// where they are too small. Returns how many.
///
/// Bounds on edge lengths alone leave the number of triangles open by a factor of four, and leave a
/// mesh near a bound no room to be smoothed.
Id BalanceDensity(Workspace& work, double maxLength);

} // namespace surfadapt
