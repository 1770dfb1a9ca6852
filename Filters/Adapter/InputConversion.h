#pragma once

#include "Adapter/Blocks.h"
#include "Core/Api/InputSurface.h"

namespace surfadapt
{

/// A view of blocks that outlive it.
api::Input InputOf(const std::vector<Block>& blocks);

/// Their cells as the filters read them, with no arrays named as marks. Throws InputError.
TriangleSoup SoupOf(const std::vector<Block>& blocks);

} // namespace surfadapt
