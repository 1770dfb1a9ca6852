#pragma once

#include "Core/Remesh/Gate/Cavity.h"
#include "Core/Remesh/Gate/Demands.h"
#include "Core/Remesh/Gate/Workspace.h"

namespace surfadapt
{

/// The one way for a change to get into the mesh: every guard must accept it. Scores the new
/// triangles, and counts a refusal under its reason.
Verdict Judge(Cavity& cavity, const Demands& demands, Workspace& work);

} // namespace surfadapt
