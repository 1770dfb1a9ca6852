#pragma once

#include "Core/Base/Tensor.h"
#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// Reduces sizes until none grows by more than `ratio` from one unit edge to the next, in any
/// direction (Alauzet, "Size gradation control of anisotropic meshes", 2010: growth that is
/// homogeneous in the metric).
void Grade(
  const SurfaceMesh& mesh, double ratio, std::vector<Tensor>& metrics, const Execution& execution);

} // namespace surfadapt
