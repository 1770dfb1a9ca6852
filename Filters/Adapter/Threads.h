#pragma once

#include "Core/Base/Communicator.h"
#include "Core/Base/Execution.h"

namespace surfadapt
{

/// Calls `work` with a scheduler on at most `maxThreads` of VTK's threads; 0 is all. VTK's
/// settings are the same afterwards.
void WithThreads(int maxThreads, const std::function<void(const Execution::Scheduler&)>& work);

/// This process's share of its machine's cores; 0, for all, if it has the machine to itself.
int FairThreads(const Communicator& communicator);

} // namespace surfadapt
