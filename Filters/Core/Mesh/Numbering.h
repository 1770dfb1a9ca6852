#pragma once

#include "Core/Base/Types.h"

#include <string>

namespace surfadapt
{

/// How the user knows the points, or the cells, of a soup: for messages.
struct Numbering
{
  struct Block
  {
    Id first;
    /// What follows a number, such as " of block 2".
    std::string suffix;
  };

  static constexpr int RankShift = 40;

  /// A number that no other process has.
  static std::int64_t WithRank(std::int64_t number, Id rank)
  {
    return static_cast<std::int64_t>(rank + 1) << RankShift | number;
  }

  Id BlockOf(Id index) const
  {
    const auto beyond = std::upper_bound(blocks.begin(), blocks.end(), index,
      [](Id i, const Block& block) { return i < block.first; });
    return static_cast<Id>(beyond - blocks.begin()) - 1;
  }

  /// Sorts as the user would: by block, then by number.
  std::pair<Id, std::int64_t> Order(Id index) const
  {
    const Id block = BlockOf(index);
    return { block, numbers.empty() ? index - blocks[block].first : numbers[index] };
  }

  std::string Name(Id index) const
  {
    const auto [block, number] = Order(index);
    const std::int64_t rank = (number >> RankShift) - 1;
    return std::to_string(number & ((std::int64_t{ 1 } << RankShift) - 1)) + blocks[block].suffix +
      (rank >= 0 ? " on rank " + std::to_string(rank) : "");
  }

  std::string NameOfFirst(const std::vector<Id>& indices) const { return Name(First(indices)); }

  Id First(const std::vector<Id>& indices) const
  {
    return *std::min_element(
      indices.begin(), indices.end(), [&](Id a, Id b) { return Order(a) < Order(b); });
  }

  std::vector<Block> blocks = { { 0, "" } };
  /// Empty if the numbers count from the start of each block.
  std::vector<std::int64_t> numbers;
};

} // namespace surfadapt
