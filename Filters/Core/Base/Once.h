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

  /// Returns when `work`, which does not throw, has run for the item: here or on another thread.
  template <typename Work>
  void Ensure(Id item, Work&& work)
  {
    std::atomic<State>& state = states[item];
    if (state.load(std::memory_order_acquire) == State::Done)
    {
      return;
    }
    if (State expected = State::Undone; state.compare_exchange_strong(expected, State::Running))
    {
      work();
      state.store(State::Done, std::memory_order_release);
    }
    while (state.load(std::memory_order_acquire) != State::Done)
    {
      std::this_thread::yield();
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
