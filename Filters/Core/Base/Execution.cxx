#include "Core/Base/Execution.h"

#include "Core/Base/Errors.h"

#include <exception>
#include <numeric>

namespace surfadapt
{

Execution::Execution(Scheduler schedulerToUse, Progress progressToCall)
  : scheduler(std::move(schedulerToUse))
  , progress(std::move(progressToCall))
{
}

void Execution::RunTasks(Id count, const Task& task) const
{
  if (!scheduler || count <= 1)
  {
    for (Id i = 0; i < count; ++i)
    {
      task(i);
    }
    return;
  }
  std::vector<std::exception_ptr> faults(count);
  scheduler(count,
    [&](Id i)
    {
      try
      {
        task(i);
      }
      catch (...)
      {
        faults[i] = std::current_exception();
      }
    });
  for (const std::exception_ptr& fault : faults)
  {
    if (fault)
    {
      std::rethrow_exception(fault);
    }
  }
}

void Execution::ForBlocks(Id count, const std::function<void(Id, Id)>& body, Id blockSize) const
{
  RunTasks(count == 0 ? 0 : (count - 1) / blockSize + 1,
    [&](Id block)
    {
      const Id begin = block * blockSize;
      body(begin, begin + std::min(blockSize, count - begin));
    });
}

template <typename Combine>
double Execution::Reduce(Id count, const std::function<double(Id)>& term, Combine&& combine) const
{
  std::vector<double> partial(count / BlockSize + 1, 0.0);
  ForBlocks(count,
    [&](Id begin, Id end)
    {
      double value = 0;
      for (Id i = begin; i < end; ++i)
      {
        value = combine(value, term(i));
      }
      partial[begin / BlockSize] = value;
    });
  return std::accumulate(partial.begin(), partial.end(), 0.0, combine);
}

double Execution::Sum(Id count, const std::function<double(Id)>& term) const
{
  return Reduce(count, term, std::plus<>());
}

double Execution::Max(Id count, const std::function<double(Id)>& term) const
{
  return Reduce(count, term, [](double a, double b) { return std::max(a, b); });
}

std::vector<Id> Execution::Select(Id count, const std::function<bool(Id)>& test) const
{
  std::vector<std::vector<Id>> blocks(count / BlockSize + 1);
  ForEach(count,
    [&](Id i)
    {
      if (test(i))
      {
        blocks[i / BlockSize].push_back(i);
      }
    });
  std::vector<Id> selected;
  for (const std::vector<Id>& block : blocks)
  {
    selected.insert(selected.end(), block.begin(), block.end());
  }
  return selected;
}

std::vector<Id> Execution::SelectFrom(
  const std::vector<Id>& ids, const std::function<bool(Id)>& test) const
{
  std::vector<Id> selected = Select(Count(ids), [&](Id i) { return test(ids[i]); });
  for (Id& index : selected)
  {
    index = ids[index];
  }
  return selected;
}

void Execution::Report(double fraction) const
{
  if (progress && !progress(fraction))
  {
    throw Aborted();
  }
}

Execution Execution::Stage(double from, double to) const
{
  return { scheduler, [whole = progress, from, to](double fraction) {
            return !whole || whole(from + fraction * (to - from));
          } };
}

} // namespace surfadapt
