#pragma once

#include "Core/Base/Execution.h"

namespace surfadapt
{

/// Calls `work` with a scheduler on at most `mostThreads` of VTK's threads; 0 is all. VTK's
/// settings are the same afterwards.
void WithThreads(int mostThreads, const std::function<void(const Execution::Scheduler&)>& work);

} // namespace surfadapt
