#pragma once

#include "Core/Remesh/Background.h"
#include "Core/Surface/PlacedMesh.h"

namespace surfadapt
{

/// The source mesh, cut open along its curves.
WorkMesh CutOpen(const Background& background, bool preserveBoundary, const Execution& execution);

/// Joins the copies of each point again.
PlacedMesh CloseUp(const WorkMesh& mesh, const Background& background, const Execution& execution);

} // namespace surfadapt
