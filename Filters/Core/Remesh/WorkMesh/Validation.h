#pragma once

#include "Core/Remesh/WorkMesh/Submesh.h"

namespace surfadapt
{

// Each throws BrokenInvariant, naming the first invariant that does not hold. A checked build calls
// them after every round.

/// Checks the cycles of siblings and of copies, the flags, and that each vertex has one star.
void Validate(const WorkMesh& mesh);

/// Also checks what only a submesh keeps.
void Validate(const Submesh& mesh);

} // namespace surfadapt
