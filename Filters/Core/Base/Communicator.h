#pragma once

#include "Core/Base/Types.h"

#include <cstring>
#include <numeric>
#include <optional>

namespace surfadapt
{

using Bytes = std::vector<char>;

/// The processes that share a job; this base class is one process alone.
///
/// All ranks must make the same calls in the same order. A rank that has finished, or never had
/// work, waits in Barrier. Every call throws once any rank has failed, so none waits for ever.
class Communicator
{
public:
  Communicator() = default;
  virtual ~Communicator() = default;
  Communicator(const Communicator&) = delete;
  Communicator& operator=(const Communicator&) = delete;

  static const Communicator& Alone()
  {
    static const Communicator alone;
    return alone;
  }

  virtual Id Rank() const { return 0; }
  virtual Id Size() const { return 1; }

  /// Sends one message to each rank, and returns the one from each.
  virtual std::vector<Bytes> Exchange(std::vector<Bytes> toEach) const { return toEach; }

  /// Sends nothing until all ranks have come here. From then on they make the same calls again.
  virtual void Barrier() const {}

  /// Exchange for items that can be copied byte by byte.
  template <typename Item>
  std::vector<std::vector<Item>> AllToAll(const std::vector<std::vector<Item>>& toEach) const
  {
    std::vector<Bytes> messages;
    for (const std::vector<Item>& items : toEach)
    {
      const char* first = static_cast<const char*>(static_cast<const void*>(items.data()));
      messages.emplace_back(first, first + items.size() * sizeof(Item));
    }
    std::vector<std::vector<Item>> fromEach;
    for (const Bytes& message : Exchange(std::move(messages)))
    {
      std::vector<Item>& items = fromEach.emplace_back(message.size() / sizeof(Item));
      std::copy(
        message.begin(), message.end(), static_cast<char*>(static_cast<void*>(items.data())));
    }
    return fromEach;
  }

  /// Everyone's items, in the order of the ranks.
  template <typename Item>
  std::vector<Item> AllGather(const std::vector<Item>& own) const
  {
    std::vector<Item> all;
    for (const std::vector<Item>& items : AllToAll(std::vector<std::vector<Item>>(Size(), own)))
    {
      all.insert(all.end(), items.begin(), items.end());
    }
    return all;
  }

  /// That of the lowest rank that has one.
  template <typename Item>
  std::optional<Item> First(const std::optional<Item>& own) const
  {
    const std::vector<Item> all = AllGather(own ? std::vector{ *own } : std::vector<Item>());
    return all.empty() ? std::nullopt : std::optional(all[0]);
  }

  double Sum(double own) const
  {
    const std::vector<double> all = AllGather(std::vector{ own });
    return std::accumulate(all.begin(), all.end(), 0.0);
  }

  double Max(double own) const
  {
    const std::vector<double> all = AllGather(std::vector{ own });
    return *std::max_element(all.begin(), all.end());
  }

  bool Any(bool own) const { return Max(own ? 1 : 0) > 0; }
};

} // namespace surfadapt
