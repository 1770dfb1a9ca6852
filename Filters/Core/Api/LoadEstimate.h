#pragma once

#include "Core/Pieces/Balance.h"
#include "Core/Remesh/RemeshOptions.h"

namespace surfadapt::api
{

/// About the metric that a remeshing will follow, or a coarser one, at each point of one process's
/// soup: enough to divide the work and to size halos by. Bad values pass unnoticed.
std::vector<Tensor> RoughMetric(const TriangleSoup& soup, const surfadapt::RemeshOptions& options,
  const Communicator& communicator);

/// For each triangle.
std::vector<WorkWeight> RemeshingLoads(
  const TriangleSoup& soup, const std::vector<Tensor>& roughMetric);

} // namespace surfadapt::api
