#include "ThreadPool.h"

#include "Core/Base/Errors.h"

#ifdef __linux__
#include <sched.h>
#endif

namespace surfadapt::library
{
namespace
{

Id ProcessorCount()
{
#ifdef __linux__
  // A container or a batch system may allow only some of the machine's.
  if (cpu_set_t allowed; sched_getaffinity(0, sizeof(allowed), &allowed) == 0)
  {
    return CPU_COUNT(&allowed);
  }
#endif
  return static_cast<Id>(std::max(1U, std::thread::hardware_concurrency()));
}

} // namespace

ThreadPool::ThreadPool(Id maxThreads, const std::atomic<bool>& abortFlag)
  : isAborted(abortFlag)
{
  const Id available = ProcessorCount();
  const Id threads = maxThreads > 0 ? std::min(maxThreads, available) : available;
  try
  {
    while (Count(workers) + 1 < threads)
    {
      workers.emplace_back([this] { Serve(); });
    }
  }
  catch (const std::exception&)
  {
    // The system gives no more. Fewer threads have the same result.
  }
}

ThreadPool::~ThreadPool()
{
  {
    const std::lock_guard lock(mutex);
    isEnding = true;
  }
  hasWork.notify_all();
  for (std::thread& worker : workers)
  {
    worker.join();
  }
}

void ThreadPool::Run(Id count, const Execution::Task& task)
{
  Loop loop{ count, task };
  if (workers.empty() || isBusy.exchange(true))
  {
    Drain(loop);
  }
  else
  {
    std::unique_lock lock(mutex);
    openLoop = &loop;
    ++loopNumber;
    lock.unlock();
    hasWork.notify_all();
    Drain(loop);
    // A worker that has not woken yet is not waited for.
    lock.lock();
    openLoop = nullptr;
    isIdle.wait(lock, [this] { return activeWorkers == 0; });
    isBusy = false;
  }
  if (isAborted)
  {
    throw Aborted();
  }
}

void ThreadPool::Drain(Loop& loop) const
{
  for (std::int64_t i = loop.next++; i < loop.count && !isAborted; i = loop.next++)
  {
    loop.task(static_cast<Id>(i));
  }
}

void ThreadPool::Serve()
{
  std::uint64_t lastServed = 0;
  std::unique_lock lock(mutex);
  while (true)
  {
    hasWork.wait(
      lock, [&] { return isEnding || (openLoop != nullptr && loopNumber != lastServed); });
    if (isEnding)
    {
      return;
    }
    Loop& loop = *openLoop;
    lastServed = loopNumber;
    ++activeWorkers;
    lock.unlock();
    Drain(loop);
    lock.lock();
    --activeWorkers;
    isIdle.notify_one();
  }
}

} // namespace surfadapt::library
