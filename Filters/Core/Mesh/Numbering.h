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
    return std::to_string(number) + blocks[block].suffix;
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
