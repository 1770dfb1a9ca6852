#pragma once

#include "Core/Parametric/Triangulation.h"

namespace surfadapt::parametric
{

/// One sweep of weighted Laplacian smoothing. A node moves only if its triangles gain.
void Smooth(const PatchJob& job, Triangulation& mesh);

/// Searches for better positions for the nodes of the poorest triangles.
void OptimizePoorNodes(const PatchJob& job, Triangulation& mesh);

} // namespace surfadapt::parametric
