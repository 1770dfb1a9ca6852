#pragma once

#include "Adapter/InputSurface.h"
#include "Core/Base/Execution.h"
#include "Core/Base/Tensor.h"
#include "Core/Pieces/Share.h"

namespace surfadapt
{

/// One process's blocks with their halo.
struct Piece
{
  std::vector<Block> blocks;
  /// For each cell, numbered through the blocks.
  std::vector<Ownership> owners;
};

/// The rough metric of a remeshing, at each point of the surface and its soup.
using Forecast = std::function<std::vector<Tensor>(const InputSurface&, const TriangleSoup&)>;

/// Gives each process the halo around its cells, whether or not the input has ghost cells, and all
/// the vertex and line cells. With a forecast, the cells are first spread so that the work is even.
Piece Distribute(std::vector<Block> blocks, const Forecast& forecast,
  const Communicator& communicator, const Execution& execution);

/// Every process's polygons and strips, on all of them.
std::vector<Block> GatherSurface(std::vector<Block> blocks, const Communicator& communicator);

} // namespace surfadapt
