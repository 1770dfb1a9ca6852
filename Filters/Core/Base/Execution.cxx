#include "Core/Base/Execution.h"

#include "Core/Base/Buffer.h"
#include "Core/Base/Errors.h"

#include <exception>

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

void Execution::TouchPages(void* memory, std::size_t bytes) const
{
  constexpr std::size_t PageSize = 4096;
  constexpr Id PagesPerTask = LargePageSize / PageSize;
  PreferLargePages(memory, bytes);
  if (bytes > 2 * LargePageSize)
  {
    ForBlocks(
      static_cast<Id>(bytes / PageSize),
      [memory](Id begin, Id end)
      {
        for (Id page = begin; page < end; ++page)
        {
          static_cast<volatile char*>(memory)[page * PageSize] = 0;
        }
      },
      PagesPerTask);
  }
}

std::vector<Id> Execution::Concatenate(const std::vector<std::vector<Id>>& blocks) const
{
  std::vector<Id> starts(blocks.size() + 1, 0);
  for (Id b = 0; b < Count(blocks); ++b)
  {
    starts[b + 1] = starts[b] + Count(blocks[b]);
  }
  std::vector<Id> all;
  Allocate(all, starts.back());
  ForBlocks(
    Count(blocks),
    [&](Id begin, Id end)
    {
      for (Id b = begin; b < end; ++b)
      {
        std::copy(blocks[b].begin(), blocks[b].end(), all.begin() + starts[b]);
      }
    },
    Count(all) < 64 * BlockSize ? Count(blocks) : 64);
  return all;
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
