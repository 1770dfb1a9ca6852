#pragma once

#include "Core/Remesh/Patch.h"

namespace surfadapt
{

/// Evens the lengths of the edges at the inner vertices that are due: the springs of RR-2672,
/// section 5.5, at a fraction of the cost of Mover.
///
/// All the sweeps slide the vertices in their tangent planes. Only then is each put back on the
/// surface, or where it was if a triangle would score below both `floor` and its old score.
void Smooth(Patch& patch, Id sweeps, double floor);

} // namespace surfadapt
