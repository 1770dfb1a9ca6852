#pragma once

#include "Core/Parametric/Patch.h"

namespace surfadapt::parametric
{

/// Throws InputError if the Boundary's own edges are too few to surround an opening: if one goes
/// all round a closed surface, or two different ones have the same ends. A mesh would sew it shut.
/// `tolerances` has the widest gap between sides that meet for each patch.
void RefuseShutOpenings(const std::vector<Patch>& patches, const std::vector<double>& tolerances);

} // namespace surfadapt::parametric
