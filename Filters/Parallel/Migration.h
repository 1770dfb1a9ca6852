#pragma once

#include "Adapter/Blocks.h"
#include "Core/Base/Communicator.h"
#include "Core/Pieces/Share.h"

namespace surfadapt
{

/// A cell to send, numbered through the blocks, and whose it is to be where it arrives.
struct MigratingCell
{
  Id cell;
  Ownership owner;
};

/// One process's blocks.
struct Piece
{
  std::vector<Block> blocks;
  /// For each cell, numbered through the blocks.
  std::vector<Ownership> owners;
  /// See WithCommonArrays.
  std::vector<std::string> partialArrays = {};
};

/// Sends cells, with their points and arrays, to each process; every list is sorted by cell. What
/// arrives for a block is appended in the order of the ranks, so that any two processes have the
/// cells that they share in the same order.
///
/// The blocks need their numbers, and keep them.
Piece Migrate(const std::vector<Block>& blocks,
  const std::vector<std::vector<MigratingCell>>& toEach, const Communicator& communicator);

} // namespace surfadapt
