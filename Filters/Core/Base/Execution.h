#pragma once

#include "Core/Base/Types.h"

#include <functional>

namespace surfadapt
{

/// The caller's threads and progress bar. By default: one thread, no progress.
///
/// Work is divided by its size alone, never by the number of threads, so that no result depends
/// on them.
class Execution
{
public:
  using Task = std::function<void(Id)>;
  /// Runs task(0) ... task(count - 1) in any order, on any threads. The tasks do not throw.
  using Scheduler = std::function<void(Id count, const Task& task)>;
  /// Called on the caller's thread with the fraction done; returns false to stop the work.
  using Progress = std::function<bool(double)>;

  Execution() = default;
  Execution(Scheduler schedulerToUse, Progress progressToCall);

  /// Runs the tasks, then rethrows the exception of the first one that threw.
  void RunTasks(Id count, const Task& task) const;

  /// Calls body(begin, end) on consecutive blocks of [0, count).
  void ForBlocks(Id count, const std::function<void(Id, Id)>& body, Id blockSize = BlockSize) const;

  template <typename Body>
  void ForEach(Id count, Body&& body) const
  {
    ForBlocks(count,
      [&body](Id begin, Id end)
      {
        for (Id i = begin; i < end; ++i)
        {
          body(i);
        }
      });
  }

  /// The sum of term(0) ... term(count - 1), added in a fixed order.
  double Sum(Id count, const std::function<double(Id)>& term) const;

  /// The largest of term(0) ... term(count - 1), and 0.
  double Max(Id count, const std::function<double(Id)>& term) const;

  /// The indices in [0, count) that pass the test, in order.
  std::vector<Id> Select(Id count, const std::function<bool(Id)>& test) const;

  /// The given ids that pass the test, in order.
  std::vector<Id> SelectFrom(const std::vector<Id>& ids, const std::function<bool(Id)>& test) const;

  /// Throws Aborted if the caller asks to stop.
  void Report(double fraction) const;

  /// The same threads, with progress from 0 to 1 mapped to a part of this one's.
  Execution Stage(double from, double to) const;

private:
  static constexpr Id BlockSize = 2048;

  template <typename Combine>
  double Reduce(Id count, const std::function<double(Id)>& term, Combine&& combine) const;

  Scheduler scheduler;
  Progress progress;
};

} // namespace surfadapt
