#pragma once

#include "Core/Base/Communicator.h"
#include "Core/Base/Execution.h"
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
  const Communicator& communicator, const Execution& execution);

/// Sends each item to the other processes whose box holds its `position`.
template <typename Item>
std::vector<std::vector<Item>> SendWhereHeld(const std::vector<Item>& items,
  const Eigen::AlignedBox3d& ownBox, const Communicator& communicator)
{
  using Boxes = std::vector<Eigen::AlignedBox3d>;
  const std::vector<Boxes> boxes =
    communicator.AllToAll(std::vector<Boxes>(communicator.Size(), { ownBox }));
  std::vector<std::vector<Item>> toEach(communicator.Size());
  for (Id rank = 0; rank < communicator.Size(); ++rank)
  {
    if (rank != communicator.Rank() && !boxes[rank].empty() && boxes[rank][0].intersects(ownBox))
    {
      std::copy_if(items.begin(), items.end(), std::back_inserter(toEach[rank]),
        [&](const Item& item) { return boxes[rank][0].contains(item.position); });
    }
  }
  return communicator.AllToAll(toEach);
}

} // namespace surfadapt
