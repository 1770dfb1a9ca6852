#include "ThreadRanks.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace surfadapt
{
namespace
{

struct PostOffice
{
  std::mutex mutex;
  std::condition_variable changed;
  /// By receiver, then by sender.
  std::vector<std::vector<std::deque<Bytes>>> queues;
  std::exception_ptr failure;
};

class ThreadRank : public Communicator
{
public:
  ThreadRank(PostOffice& shared, Id own)
    : office(shared)
    , rank(own)
  {
  }

  Id Rank() const override { return rank; }
  Id Size() const override { return Count(office.queues); }

  std::vector<Bytes> Exchange(std::vector<Bytes> toEach) const override
  {
    std::unique_lock lock(office.mutex);
    for (Id other = 0; other < Size(); ++other)
    {
      office.queues[other][rank].push_back(std::move(toEach[other]));
    }
    office.changed.notify_all();
    std::vector<Bytes> fromEach;
    for (std::deque<Bytes>& queue : office.queues[rank])
    {
      office.changed.wait(lock, [&] { return !queue.empty() || office.failure; });
      if (queue.empty())
      {
        throw std::runtime_error("another rank has failed");
      }
      fromEach.push_back(std::move(queue.front()));
      queue.pop_front();
    }
    return fromEach;
  }

private:
  PostOffice& office;
  Id rank;
};

} // namespace

void RunOnRanks(Id count, const std::function<void(const Communicator&)>& work)
{
  PostOffice office;
  office.queues.assign(count, std::vector<std::deque<Bytes>>(count));
  const auto run = [&](Id rank)
  {
    try
    {
      work(ThreadRank(office, rank));
    }
    catch (const std::exception&)
    {
      const std::lock_guard lock(office.mutex);
      office.failure = office.failure ? office.failure : std::current_exception();
      office.changed.notify_all();
    }
  };
  std::vector<std::thread> threads(count);
  for (Id rank = 0; rank < count; ++rank)
  {
    threads[rank] = std::thread(run, rank);
  }
  for (std::thread& thread : threads)
  {
    thread.join();
  }
  if (office.failure)
  {
    std::rethrow_exception(office.failure);
  }
}

} // namespace surfadapt
