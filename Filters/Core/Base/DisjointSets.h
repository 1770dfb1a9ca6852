#pragma once

#include "Core/Base/Types.h"

#include <numeric>

namespace surfadapt
{

/// Union-find. A set is named by its smallest member.
class DisjointSets
{
public:
  explicit DisjointSets(Id count)
    : parents(count)
  {
    std::iota(parents.begin(), parents.end(), 0);
  }

  Id Find(Id i)
  {
    while (parents[i] != i)
    {
      parents[i] = parents[parents[i]];
      i = parents[i];
    }
    return i;
  }

  /// Returns whether the two were apart.
  bool Join(Id a, Id b)
  {
    a = Find(a);
    b = Find(b);
    parents[std::max(a, b)] = std::min(a, b);
    return a != b;
  }

  /// The name of each member's set.
  std::vector<Id> Roots()
  {
    // A parent is never above its child.
    for (Id& parent : parents)
    {
      parent = parents[parent];
    }
    return parents;
  }

private:
  std::vector<Id> parents;
};

} // namespace surfadapt
