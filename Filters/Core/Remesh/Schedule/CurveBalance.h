#pragma once

#include "Core/Remesh/Gate/Workspace.h"

namespace surfadapt
{

/// Gives each run of edges along a curve the number that its length asks for. Returns how many
/// vertices it added or removed.
Id BalanceCurves(Workspace& work, double maxLength);

} // namespace surfadapt
