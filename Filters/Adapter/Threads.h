#pragma once

#include "Core/Base/Execution.h"
#include "Core/Base/Team.h"

namespace surfadapt
{

/// Calls `work` with a scheduler on at most `mostThreads` of VTK's threads; 0 is all. VTK's
/// settings are the same afterwards.
void WithThreads(int mostThreads, const std::function<void(const Execution::Scheduler&)>& work);

/// This process's share of its machine's cores; 0, for all, if it has the machine to itself.
int FairThreads(const Team& team);

} // namespace surfadapt
