#pragma once

#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// How far the points may be from the surface that they were computed on. Their type tells only
/// the least of it: they may have been floats or text before, and been moved since.
double EstimateRounding(const SurfaceMesh& mesh);

} // namespace surfadapt
