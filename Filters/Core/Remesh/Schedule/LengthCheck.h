#pragma once

#include "Core/Remesh/Context/RemeshContext.h"
#include "Core/Remesh/Gate/Refusals.h"

namespace surfadapt
{

/// The longest edge that is over twice the size of the metric field, without a reason; of length 0
/// if there is none. A long edge that the user fixed needs long edges beside it, so those do not
/// count.
UnsplitEdge FindOverlongEdge(
  const WorkMesh& mesh, const RemeshContext& context, const Execution& execution);

} // namespace surfadapt
