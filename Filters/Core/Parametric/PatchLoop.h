#pragma once

#include "Core/Base/Execution.h"
#include "Core/Parametric/SizeField.h"

namespace surfadapt::parametric
{

/// Runs task(i, pulse) for each weight, on all threads and the heaviest first. The pulses become
/// progress on the caller's thread, and stop the tasks when that asks to. Rethrows the exception of
/// the lowest i that threw.
void RunWeightedTasks(const std::vector<double>& weights, const Execution& execution,
  const std::function<void(Id, const Pulse&)>& task);

} // namespace surfadapt::parametric
