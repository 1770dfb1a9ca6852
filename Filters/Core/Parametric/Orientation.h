#pragma once

#include "Core/Parametric/Seams.h"

namespace surfadapt::parametric
{

/// Which patches have to be turned over to face the same way as their first neighbour.
std::vector<bool> PatchesToFlip(const Seams& seams);

} // namespace surfadapt::parametric
