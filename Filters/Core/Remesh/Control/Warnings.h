#pragma once

#include "Core/Remesh/Ranks/Adapted.h"
#include "Core/Remesh/RemeshOptions.h"

namespace surfadapt
{

/// Where a valid result is not what was asked for. All ranks call it.
std::vector<std::string> WarningsOf(
  const Adapted& adapted, const RemeshOptions& options, const Communicator& communicator);

} // namespace surfadapt
