#include "Core/Pieces/Contacts.h"

#include "Core/Mesh/HalfEdges.h"
#include "Core/Mesh/PointMerging.h"

namespace surfadapt
{

std::vector<Contact> FindContacts(const TriangleSoup& soup, const std::vector<Id>& corners,
  const Communicator& communicator, const Execution& execution)
{
  struct Offer
  {
    Vec3 position;
    Id point;
  };
  const Id ownCount = Count(soup.points);
  const std::vector<Id> siblings = LinkSiblings(corners, ownCount, execution);
  std::vector<Id> onBoundary = execution.Marked(ownCount, Count(corners),
    [&](Id h)
    {
      const bool isOpen = siblings[h] == h || siblings[Previous(h)] == Previous(h);
      return isOpen && soup.points[corners[h]].allFinite() ? corners[h] : NoId;
    });
  Eigen::AlignedBox3d box;
  for (const Id p : corners)
  {
    box = soup.points[p].allFinite() ? box.extend(soup.points[p]) : box;
  }
  const double reach =
    box.isEmpty() ? 0 : box.min().cwiseAbs().cwiseMax(box.max().cwiseAbs()).maxCoeff();
  // More than cleaning joins, so that the halo holds all that it might.
  const double tolerance = communicator.Max(std::max(4 * soup.epsilon, 1e-13) * reach);
  box = { box.min().array() - tolerance, box.max().array() + tolerance };

  std::vector<Offer> offers(onBoundary.size());
  std::transform(onBoundary.begin(), onBoundary.end(), offers.begin(),
    [&](Id p) {
      return Offer{ soup.points[p], p };
    });
  std::vector<Vec3> points = soup.points;
  std::vector<Contact> offered;
  const std::vector<std::vector<Offer>> received = SendWhereHeld(offers, box, communicator);
  for (Id rank = 0; rank < communicator.Size(); ++rank)
  {
    for (const Offer& offer : received[rank])
    {
      onBoundary.push_back(Count(points));
      points.push_back(offer.position);
      offered.push_back({ NoId, rank, offer.point });
    }
  }
  const std::vector<Id> equal = FirstEqualPoints(points, execution);
  DisjointSets near(Count(points));
  if (tolerance > 0)
  {
    JoinNearPoints(points, onBoundary, tolerance, near);
  }
  std::vector<Contact> contacts;
  std::vector<std::vector<Contact>> replies(communicator.Size());
  for (Id i = 0; i < Count(offered); ++i)
  {
    const Id p = equal[ownCount + i] < ownCount ? equal[ownCount + i] : near.Find(ownCount + i);
    if (p < ownCount)
    {
      contacts.push_back({ p, offered[i].rank, offered[i].pointThere });
      replies[offered[i].rank].push_back({ offered[i].pointThere, communicator.Rank(), p });
    }
  }
  for (const std::vector<Contact>& reply : communicator.AllToAll(replies))
  {
    contacts.insert(contacts.end(), reply.begin(), reply.end());
  }
  std::stable_sort(contacts.begin(), contacts.end());
  return contacts;
}

} // namespace surfadapt
