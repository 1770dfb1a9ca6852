#pragma once

#include "Core/Cad/EdgeSizes.h"
#include "Core/Cad/Survey.h"

namespace surfadapt::cad
{

/// Divides each edge once, by the sizes that grow from its body's sources. Where an edge runs
/// within the merge distance of a vertex or of an earlier edge, its nodes lie right opposite
/// theirs, so that the two can be merged, or at least do not cross.
Division DivideEdges(const Survey& survey, const std::vector<std::vector<SizeSource>>& bodySources,
  const Execution& execution);

} // namespace surfadapt::cad
