#pragma once

#include "Core/Remesh/Gate/Workspace.h"

namespace surfadapt
{

/// Moves all the dirty inner vertices at once, at a fraction of the cost of Mover.
///
/// The Springs slide them, and only then is each put back on the surface. Every triangle that they
/// reshape is a cavity of its own, which may get worse down to `floor`. The vertices of one that
/// the gate refuses stay where they are. Returns how many moved.
Id Smooth(Workspace& work, Id sweeps, double floor);

} // namespace surfadapt
