#pragma once

#include "Adapter/InputSurface.h"
#include "Core/Base/Communicator.h"

namespace surfadapt
{

/// A cell of an input surface, with a number that travels with it.
struct Parcel
{
  Id cell;
  Id tag;
};

struct Delivery
{
  std::vector<Block> blocks;
  /// For each cell, numbered through the blocks.
  std::vector<Id> tags;
};

/// Sends cells, with their points and arrays, to each process; every list is sorted by cell. What
/// arrives for a block is appended in the order of the ranks, so that any two processes have the
/// cells that they share in the same order.
///
/// The blocks need their numbers, and keep them.
Delivery Ship(const InputSurface& input, const std::vector<std::vector<Parcel>>& toEach,
  const Communicator& communicator);

} // namespace surfadapt
