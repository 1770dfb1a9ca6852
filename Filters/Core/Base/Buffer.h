#pragma once

#include <memory>
#include <vector>

namespace surfadapt
{

constexpr std::size_t LargePageSize = 2 << 20;

/// Asks the system for large pages, where it has them. Only one thread can give pages back, and
/// large ones go in no time.
void PreferLargePages(void* memory, std::size_t bytes);

// NOLINTBEGIN(readability-identifier-naming): the names that an allocator needs
template <typename Item>
struct BufferAllocator
{
  using value_type = Item;

  BufferAllocator() = default;
  template <typename Other>
  explicit BufferAllocator(const BufferAllocator<Other>&)
  {
  }

  Item* allocate(std::size_t count)
  {
    Item* items = std::allocator<Item>().allocate(count);
    PreferLargePages(items, sizeof(Item) * count);
    return items;
  }
  void deallocate(Item* items, std::size_t count)
  {
    std::allocator<Item>().deallocate(items, count);
  }
  void construct(Item*) {}
  void construct(Item* at, const Item& item) { new (at) Item(item); }

  bool operator==(const BufferAllocator&) const { return true; }
  bool operator!=(const BufferAllocator&) const { return false; }
};
// NOLINTEND(readability-identifier-naming)

/// A vector of plain data whose new items have no value until they are assigned one, so that no
/// single thread has to write them all.
template <typename Item>
using Buffer = std::vector<Item, BufferAllocator<Item>>;

} // namespace surfadapt
