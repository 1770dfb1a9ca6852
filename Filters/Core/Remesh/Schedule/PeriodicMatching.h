#pragma once

#include "Core/Remesh/Gate/Workspace.h"

namespace surfadapt
{

// For a context that has matched points.

/// Pins the vertices at those, and preserves the edges between them, but no others along the
/// periodic curves. Returns whether there are others.
bool HoldMatchedPoints(WorkMesh& mesh, const RemeshContext& context, const Execution& execution);

///@{
/// Passes. The first slides vertices to the matched points, or inserts them there. The second
/// removes the other vertices of the periodic curves, once the matched ones are held.
Id ReachMatchedPoints(Workspace& work);
Id RemoveUnmatchedPoints(Workspace& work);
///@}

} // namespace surfadapt
