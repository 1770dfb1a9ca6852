#pragma once

#include "Core/Parametric/Triangulation.h"

namespace surfadapt::parametric
{

/// Halves the edges that joining the seams would turn into loops or into copies of other edges.
void SeparateJoinedEdges(const PatchJob& job, Triangulation& mesh);

} // namespace surfadapt::parametric
