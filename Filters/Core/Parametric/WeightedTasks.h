#pragma once

#include "Core/Base/Execution.h"

namespace surfadapt::parametric
{

/// Called now and then with the fraction of a patch that is done. May throw Aborted.
using ProgressCallback = std::function<void(double)>;

/// Runs task(i, reportProgress) for each weight, on all threads and the heaviest first. The reports
/// become progress on the caller's thread, and stop the tasks when that asks to. Rethrows the
/// exception of the lowest i that threw.
void RunWeightedTasks(const std::vector<double>& weights, const Execution& execution,
  const std::function<void(Id, const ProgressCallback&)>& task);

} // namespace surfadapt::parametric
