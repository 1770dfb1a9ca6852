#pragma once

#include "Adapter/Blocks.h"
#include "Core/Base/Communicator.h"

namespace surfadapt
{

/// The blocks' data, flat indices and names, for another process of the same build. VTK's own way
/// is its legacy file format, which cuts ids to 32 bits and changes some arrays' types and names.
Bytes Pack(const std::vector<Block>& blocks);

std::vector<Block> Unpack(const Bytes& bytes);

} // namespace surfadapt
