#pragma once

#include "Core/Remesh/Gate/Workspace.h"

namespace surfadapt
{

/// Lines vertices up in columns across the layers whose triangles tilt too far.
///
/// A thin triangle stands on the sag of its long edge if its apex is over the middle of that edge.
/// Between two columns every triangle has its short edge in one of them, and lies flat. No vertex
/// can get there alone, so each column is traced through the whole layer, and takes in the vertices
/// near it.
void TraceColumns(Workspace& work, const TiltBound& bound, double minimumSpacing);

} // namespace surfadapt
