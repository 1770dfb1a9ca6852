#pragma once

#include "Core/Remesh/Gate/Workspace.h"

namespace surfadapt
{

/// Splits the triangles that break the workspace's bound on the tilt, except at kinks, on facets,
/// and where that would make edges under `minimumLength`. Returns how many vertices it added or
/// removed.
Id SplitTilted(Workspace& work, double minimumLength);

} // namespace surfadapt
