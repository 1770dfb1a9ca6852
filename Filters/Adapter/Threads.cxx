#include "Adapter/Threads.h"

#include "vtkSMP.h"
#include "vtkSMPTools.h"
#include "vtksys/SystemInformation.hxx"

#include <atomic>
#include <cstdlib>
#include <thread>

namespace surfadapt
{

void WithThreads(int maxThreads, const std::function<void(const Execution::Scheduler&)>& work)
{
  const Execution::Scheduler scheduler = [maxThreads](Id count, const Execution::Task& task)
  {
    // One job for each thread, each taking the next task: tasks differ much in their cost.
    const int available = vtkSMPTools::GetEstimatedNumberOfThreads();
    const int threads = std::min({ available, maxThreads > 0 ? maxThreads : available, count });
    std::atomic<Id> next{ 0 };
    const auto drain = [&](vtkIdType, vtkIdType)
    {
      Id taken = next.fetch_add(1);
      while (taken < count)
      {
        task(taken);
        taken = next.fetch_add(1);
      }
    };
    vtkSMPTools::For(0, threads, 1, drain);
  };
#if VTK_SMP_ENABLE_STDTHREAD
  // Debian's ParaView starts out sequential. A back end that the user chose stays.
  if (std::string(vtkSMPTools::GetBackend()) == "Sequential" &&
    std::getenv("VTK_SMP_BACKEND_IN_USE") == nullptr)
  {
    vtkSMPTools::LocalScope(vtkSMPTools::Config{ 0, "STDThread", false }, [&] { work(scheduler); });
    return;
  }
#endif
  work(scheduler);
}

int FairThreads(const Communicator& communicator)
{
  if (communicator.Size() == 1)
  {
    return 0;
  }
  vtksys::SystemInformation information;
  information.RunOSCheck();
  const std::size_t machine = std::hash<std::string>()(information.GetHostname());
  const std::vector<std::size_t> machines = communicator.AllGather(std::vector{ machine });
  const auto neighbours = std::count(machines.begin(), machines.end(), machine);
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency() / neighbours));
}

} // namespace surfadapt
