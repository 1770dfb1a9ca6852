#pragma once

#include "Core/Base/Types.h"

#include <atomic>
#include <thread>

namespace surfadapt
{

/// std::call_once for each of many items, at one byte each.
class Once
{
public:
  explicit Once(Id count)
    : states(count)
  {
  }

  /// Returns when `work` has run to its end for the item, here or on another thread.
  template <typename Work>
  void Ensure(Id item, Work&& work)
  {
    std::atomic<State>& state = states[item];
    while (state.load(std::memory_order_acquire) != State::Done)
    {
      if (State expected = State::Undone; !state.compare_exchange_strong(expected, State::Running))
      {
        std::this_thread::yield();
        continue;
      }
      try
      {
        work();
      }
      catch (...)
      {
        state = State::Undone;
        throw;
      }
      state.store(State::Done, std::memory_order_release);
    }
  }

private:
  enum class State : std::uint8_t
  {
    Undone,
    Running,
    Done
  };

  std::vector<std::atomic<State>> states;
};

} // namespace surfadapt
