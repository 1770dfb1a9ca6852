#pragma once

#include "Core/Api/LoadModel.h"
#include "Parallel/Migration.h"

namespace surfadapt
{

/// Gives each process the halo around its cells, whether or not the input has ghost cells, and all
/// the vertex and line cells. With a load model, the cells are first spread so that the work is
/// even.
Piece Distribute(std::vector<Block> blocks, const std::optional<api::LoadModel>& loadModel,
  const Communicator& communicator, const Execution& execution);

/// Every process's polygons and strips, on all of them.
std::vector<Block> GatherSurface(std::vector<Block> blocks, const Communicator& communicator);

} // namespace surfadapt
