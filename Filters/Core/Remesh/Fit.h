#pragma once

#include "Core/Remesh/Background.h"

namespace surfadapt
{

/// Leaves only those vertices due that have a triangle which is poor or has an edge off the unit.
/// Returns whether there is any.
bool SpareWhatFits(WorkMesh& mesh, const Background& background, const Execution& execution);

} // namespace surfadapt
