#pragma once

#include "Core/Base/Execution.h"
#include "Core/Base/Team.h"
#include "Core/Mesh/TriangleSoup.h"

namespace surfadapt
{

/// A point at which another process has one too.
struct Contact
{
  bool operator<(const Contact& other) const { return point < other.point; }

  Id point;
  Id rank;
  Id pointThere;
};

/// Finds where the processes' soups touch: on a boundary of at least one, and to within rounding.
/// `corners` are the soup's, with equal points merged. The result is sorted.
std::vector<Contact> FindContacts(const TriangleSoup& soup, const std::vector<Id>& corners,
  const Team& team, const Execution& execution);

/// Sends each item to the other processes whose box holds its `position`.
template <typename Item>
std::vector<std::vector<Item>> SendWhereHeld(
  const std::vector<Item>& items, const Eigen::AlignedBox3d& ownBox, const Team& team)
{
  using Boxes = std::vector<Eigen::AlignedBox3d>;
  const std::vector<Boxes> boxes = team.Trade(std::vector<Boxes>(team.Size(), { ownBox }));
  std::vector<std::vector<Item>> toEach(team.Size());
  for (Id rank = 0; rank < team.Size(); ++rank)
  {
    if (rank != team.Rank() && !boxes[rank].empty() && boxes[rank][0].intersects(ownBox))
    {
      std::copy_if(items.begin(), items.end(), std::back_inserter(toEach[rank]),
        [&](const Item& item) { return boxes[rank][0].contains(item.position); });
    }
  }
  return team.Trade(toEach);
}

} // namespace surfadapt
