#pragma once

#include "Core/Base/Communicator.h"

#include <functional>

namespace surfadapt
{

/// Calls `work` on as many threads as ranks, which exchange messages as processes would. Rethrows
/// the first exception of any.
void RunOnRanks(Id count, const std::function<void(const Communicator&)>& work);

} // namespace surfadapt
