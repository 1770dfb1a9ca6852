#pragma once

#include "Core/Remesh/Context/RemeshContext.h"

namespace surfadapt
{

/// The source mesh as a working mesh: split along its curves, and not yet scored.
WorkMesh SplitAlongFeatures(
  const RemeshContext& context, bool preserveBoundary, const Execution& execution);

} // namespace surfadapt
