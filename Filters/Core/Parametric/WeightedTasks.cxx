#include "Core/Parametric/WeightedTasks.h"

#include "Core/Base/Errors.h"

#include <atomic>
#include <future>
#include <numeric>

namespace surfadapt::parametric
{

void RunWeightedTasks(const std::vector<double>& weights, const Execution& execution,
  const std::function<void(Id, const ProgressCallback&)>& task)
{
  const Id count = Count(weights);
  execution.Report(0);
  if (count == 1)
  {
    task(0, [&](double fraction) { execution.Report(fraction); });
    return;
  }
  std::vector<Id> order(count);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](Id a, Id b) { return weights[a] > weights[b]; });
  std::vector<std::atomic<double>> fractions(count);
  std::vector<std::exception_ptr> faults(count);
  std::atomic<bool> isStopped{ false };
  const auto run = [&](Id turn)
  {
    const Id i = order[turn];
    const ProgressCallback reportProgress = [&](double fraction)
    {
      if (isStopped)
      {
        throw Aborted();
      }
      fractions[i] = fraction;
    };
    try
    {
      reportProgress(0);
      task(i, reportProgress);
      reportProgress(1);
    }
    catch (...)
    {
      faults[i] = std::current_exception();
    }
  };
  // The scheduler blocks its caller, and only this thread may report.
  std::future<void> work = std::async(std::launch::async, [&] { execution.RunTasks(count, run); });
  const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
  try
  {
    while (work.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready)
    {
      execution.Report(
        std::inner_product(weights.begin(), weights.end(), fractions.begin(), 0.0) / total);
    }
  }
  catch (...)
  {
    isStopped = true;
    throw;
  }
  work.get();
  for (const std::exception_ptr& fault : faults)
  {
    if (fault)
    {
      std::rethrow_exception(fault);
    }
  }
}

} // namespace surfadapt::parametric
