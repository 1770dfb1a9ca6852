#pragma once

#include "Core/Base/Execution.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace surfadapt::library
{

/// The threads of one job. The thread that calls Run works too.
class ThreadPool
{
public:
  /// With 0, as many threads as the process has processors. `abortFlag` must outlive the pool.
  ThreadPool(Id maxThreads, const std::atomic<bool>& abortFlag);
  ~ThreadPool();
  ThreadPool(const ThreadPool&) = delete;
  void operator=(const ThreadPool&) = delete;

  /// An Execution::Scheduler. Once the flag is set, it starts no more tasks and throws Aborted.
  void Run(Id count, const Execution::Task& task);

private:
  struct Loop
  {
    Id count;
    const Execution::Task& task;
    std::atomic<std::int64_t> next{ 0 };
  };

  void Drain(Loop& loop) const;
  void Serve();

  const std::atomic<bool>& isAborted;
  std::vector<std::thread> workers;
  /// A loop within a task stays on that task's thread.
  std::atomic<bool> isBusy{ false };

  // Guarded by the mutex.
  std::mutex mutex;
  std::condition_variable hasWork;
  std::condition_variable isIdle;
  Loop* openLoop = nullptr;
  std::uint64_t loopNumber = 0;
  Id activeWorkers = 0;
  bool isEnding = false;
};

} // namespace surfadapt::library
