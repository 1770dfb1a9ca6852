#pragma once

#include "Core/Base/Types.h"

#include <atomic>
#include <functional>
#include <numeric>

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

  /// Gives a vector `count` items. The pages of a large one are first touched on all threads, since
  /// that costs more than filling them.
  template <typename Vector>
  void Allocate(Vector& items, Id count) const
  {
    if (items.capacity() < static_cast<std::size_t>(count))
    {
      items = Vector();
      items.reserve(count);
      TouchPages(items.data(), sizeof(items[0]) * count);
    }
    items.resize(count);
  }

  /// Makes a vector valueOf(0) ... valueOf(count - 1).
  template <typename Vector, typename ValueOf>
  void Fill(Vector& values, Id count, ValueOf&& valueOf) const
  {
    Allocate(values, count);
    ForEach(count, [&](Id i) { values[i] = valueOf(i); });
  }

  template <typename ValueOf>
  auto Map(Id count, ValueOf&& valueOf) const
  {
    std::vector<std::decay_t<decltype(valueOf(0))>> values;
    Fill(values, count, valueOf);
    return values;
  }

  /// The sum of term(0) ... term(count - 1), added in a fixed order.
  template <typename Term>
  double Sum(Id count, Term&& term) const
  {
    return Reduce(count, 0.0, term, std::plus<>());
  }

  /// The largest of term(0) ... term(count - 1), and 0.
  template <typename Term>
  double Max(Id count, Term&& term) const
  {
    return Reduce(count, 0.0, term, [](double a, double b) { return std::max(a, b); });
  }

  template <typename Test>
  bool All(Id count, Test&& test) const
  {
    return Max(count, [&](Id i) { return test(i) ? 0 : 1; }) == 0;
  }

  /// Combines the terms in a fixed order; `neutral` changes nothing in that.
  template <typename Value, typename Term, typename Combine>
  Value Reduce(Id count, const Value& neutral, Term&& term, Combine&& combine) const
  {
    std::vector<Value> partial(count / BlockSize + 1, neutral);
    ForBlocks(count,
      [&](Id begin, Id end)
      {
        Value value = neutral;
        for (Id i = begin; i < end; ++i)
        {
          value = combine(value, term(i));
        }
        partial[begin / BlockSize] = value;
      });
    return std::accumulate(partial.begin(), partial.end(), neutral, combine);
  }

  /// The indices in [0, count) that pass the test, in order.
  template <typename Test>
  std::vector<Id> Select(Id count, Test&& test) const
  {
    std::vector<std::vector<Id>> blocks(count / BlockSize + 1);
    ForBlocks(count,
      [&](Id begin, Id end)
      {
        std::vector<Id> passed;
        for (Id i = begin; i < end; ++i)
        {
          if (test(i))
          {
            passed.push_back(i);
          }
        }
        blocks[begin / BlockSize] = std::move(passed);
      });
    return Concatenate(blocks);
  }

  /// Those of the ids in [0, idCount) that are among idOf(0) ... idOf(count - 1), in order. NoId
  /// marks none.
  template <typename IdOf>
  std::vector<Id> Marked(Id idCount, Id count, IdOf&& idOf) const
  {
    std::vector<std::atomic<bool>> marks(idCount);
    ForEach(count,
      [&](Id i)
      {
        if (const Id id = idOf(i); id != NoId && !marks[id].load(std::memory_order_relaxed))
        {
          marks[id].store(true, std::memory_order_relaxed);
        }
      });
    return Select(idCount, [&](Id id) { return marks[id].load(std::memory_order_relaxed); });
  }

  /// The given ids that pass the test, in order.
  std::vector<Id> SelectFrom(const std::vector<Id>& ids, const std::function<bool(Id)>& test) const;

  /// Throws Aborted if the caller asks to stop.
  void Report(double fraction) const;

  /// The same threads, with progress from 0 to 1 mapped to a part of this one's.
  Execution Stage(double from, double to) const;

private:
  static constexpr Id BlockSize = 2048;

  void TouchPages(void* memory, std::size_t bytes) const;
  std::vector<Id> Concatenate(const std::vector<std::vector<Id>>& blocks) const;

  Scheduler scheduler;
  Progress progress;
};

} // namespace surfadapt
