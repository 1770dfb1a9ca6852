#pragma once

#include "Core/Base/Execution.h"

namespace surfadapt
{

/// An index that cannot pass for one with another `Tag`, nor for a plain number.
template <typename Tag>
class Index
{
public:
  /// Names nothing.
  constexpr Index() = default;
  constexpr explicit Index(Id number)
    : value(number)
  {
  }

  constexpr Id Value() const { return value; }
  constexpr bool IsValid() const { return value != NoId; }

  constexpr bool operator==(Index other) const { return value == other.value; }
  constexpr bool operator!=(Index other) const { return value != other.value; }
  constexpr bool operator<(Index other) const { return value < other.value; }

private:
  Id value = NoId;
};

/// Consecutive indices, for a range-for.
template <typename Key>
struct IndexRange
{
  struct Iterator
  {
    Key operator*() const { return Key(value); }
    void operator++() { ++value; }
    bool operator!=(Iterator other) const { return value != other.value; }

    Id value;
  };

  // NOLINTBEGIN(readability-identifier-naming): the names that range-for and Count need
  Iterator begin() const { return { first }; }
  Iterator end() const { return { last }; }
  Id size() const { return last - first; }
  // NOLINTEND(readability-identifier-naming)
  Key operator[](Id i) const { return Key(first + i); }

  Id first;
  Id last;
};

/// A vector that only one kind of index can subscript.
template <typename Key, typename Item, typename Vector = std::vector<Item>>
class IndexedVector : public Vector
{
public:
  using Vector::Vector;

  decltype(auto) operator[](Key key) { return Vector::operator[](key.Value()); }
  decltype(auto) operator[](Key key) const { return Vector::operator[](key.Value()); }

  IndexRange<Key> Keys() const { return { 0, Count(*this) }; }
  bool Has(Key key) const { return key.IsValid() && key.Value() < Count(*this); }

  Key Append(const Item& item)
  {
    this->push_back(item);
    return Key(Count(*this) - 1);
  }

  /// Makes it itemOf(key) for `count` keys, on all threads.
  template <typename ItemOf>
  void Fill(Id count, const Execution& execution, ItemOf&& itemOf)
  {
    execution.Fill(Plain(), count, [&](Id i) { return itemOf(Key(i)); });
  }

  void Allocate(Id count, const Execution& execution) { execution.Allocate(Plain(), count); }

private:
  Vector& Plain() { return *this; }
};

// Execution's loops, over an IndexRange or a vector of indices.

template <typename Keys, typename Body>
void ForEachOf(const Keys& keys, const Execution& execution, Body&& body)
{
  execution.ForEach(Count(keys), [&](Id i) { body(keys[i]); });
}

template <typename Keys, typename Test>
bool AllOf(const Keys& keys, const Execution& execution, Test&& test)
{
  return execution.All(Count(keys), [&](Id i) { return test(keys[i]); });
}

template <typename Keys, typename Test>
auto SelectOf(const Keys& keys, const Execution& execution, Test&& test)
{
  const std::vector<Id> passed = execution.Select(Count(keys), [&](Id i) { return test(keys[i]); });
  return execution.Map(Count(passed), [&](Id i) { return keys[passed[i]]; });
}

} // namespace surfadapt
