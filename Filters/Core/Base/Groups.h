#pragma once

#include "Core/Base/Execution.h"

#include <numeric>

namespace surfadapt
{

/// A view of consecutive ids.
struct IdRange
{
  // NOLINTBEGIN(readability-identifier-naming): the names that range-for and Count need
  const Id* begin() const { return first; }
  const Id* end() const { return last; }
  std::ptrdiff_t size() const { return last - first; }
  // NOLINTEND(readability-identifier-naming)
  Id operator[](Id i) const { return first[i]; }

  const Id* first;
  const Id* last;
};

/// The items 0 ... n - 1 sorted into numbered groups, in order within each.
class Groups
{
public:
  Groups() = default;

  /// groupOf(item) is a group, or NoId to leave the item out.
  template <typename GroupOf>
  Groups(Id groupCount, Id itemCount, GroupOf&& groupOf)
    : starts(groupCount + 2, 0)
  {
    for (Id item = 0; item < itemCount; ++item)
    {
      if (const Id group = groupOf(item); group != NoId)
      {
        ++starts[group + 2];
      }
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    items.resize(starts.back());
    for (Id item = 0; item < itemCount; ++item)
    {
      if (const Id group = groupOf(item); group != NoId)
      {
        items[starts[group + 1]++] = item;
      }
    }
    starts.pop_back();
  }

  /// The same on all threads, for many items that each have a group.
  Groups(Id groupCount, const std::vector<Id>& groupOfItem, const Execution& execution);

  /// Group after group.
  const std::vector<Id>& Items() const { return items; }

  IdRange operator[](Id group) const
  {
    return { items.data() + starts[group], items.data() + starts[group + 1] };
  }

private:
  std::vector<Id> starts;
  std::vector<Id> items;
};

} // namespace surfadapt
