#pragma once

#include "Core/Parametric/PatchMesh.h"

namespace surfadapt::parametric
{

/// Covers each collapsed side with a fan of triangles, and moves the boundary to the fan's outline,
/// beyond which the metric is regular. A pole with no room for a fan is left to the front.
void CoverPoles(const PatchJob& job, PatchMesh& mesh, Edges& boundary);

} // namespace surfadapt::parametric
