#pragma once

#include "Adapter/Blocks.h"
#include "Core/Base/Communicator.h"

namespace surfadapt
{

/// Gives each partition of a block the point and cell arrays that any other has, on any process, so
/// that none is lost when they are joined. What a partition lacks is NaN, 0 or empty. Throws
/// InputError if two arrays of one name cannot be joined. `partial` gets the names of
/// those that any partition with polygons lacked.
std::vector<Block> WithCommonArrays(
  std::vector<Block> blocks, const Communicator& communicator, std::vector<std::string>& partial);

} // namespace surfadapt
