#pragma once

#include "Core/Remesh/Gate/Workspace.h"

namespace surfadapt
{

/// Tries the costly operators on each poor triangle: repositioning by search, then a new
/// triangulation of the polygon around a vertex or an edge, then a collapse. None makes the worst
/// triangle around it worse. Returns how many helped.
Id RemoveSlivers(Workspace& work, double poorQuality, double maxLength);

} // namespace surfadapt
