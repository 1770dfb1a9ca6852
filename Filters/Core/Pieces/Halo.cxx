#include "Core/Pieces/Halo.h"

#include "Core/Base/Groups.h"
#include "Core/Mesh/HalfEdges.h"
#include "Core/Mesh/PointMerging.h"

#include <map>
#include <queue>
#include <unordered_map>
#include <utility>

namespace surfadapt
{
namespace
{

/// A Bezier patch depends on the tangents of its neighbours, those on normals fitted over three
/// rings, and those on the planes, tips and creases beyond.
constexpr double SurfaceRings = 9;
constexpr double BandRings = 4;
constexpr double BandEdges = 7;

/// A halo grows from the contacts with a budget of 2 if it has a band, else 1. It goes on through
/// other processes where it meets them.
class HaloGrower
{
public:
  struct Seed
  {
    Id requester;
    Id point;
    double budget;
  };

  HaloGrower(const TriangleSoup& given, const std::vector<Tensor>& rough,
    const Communicator& communicator, const Execution& execution)
    : soup(given)
    , metrics(rough)
    , budgets(communicator.Size())
    , outgoing(communicator.Size())
  {
    const std::vector<Id> firsts = FirstEqualPoints(soup.points, execution);
    corners = execution.Map(Count(soup.corners), [&](Id h) { return firsts[soup.corners[h]]; });
    cornersAt = Groups(Count(soup.points), corners, execution);
    contacts = FindContacts(soup, corners, communicator, execution);
  }

  void Grow(const Communicator& communicator)
  {
    std::vector<Seed> seeds;
    for (const Contact& contact : contacts)
    {
      seeds.push_back({ contact.rank, contact.point, metrics.empty() ? 1.0 : 2.0 });
    }
    while (communicator.Any(!seeds.empty()))
    {
      Spread(seeds);
      seeds.clear();
      for (const std::vector<Seed>& more :
        communicator.AllToAll(std::exchange(outgoing, { outgoing.size(), std::vector<Seed>() })))
      {
        seeds.insert(seeds.end(), more.begin(), more.end());
      }
    }
  }

  std::vector<HaloCell> CellsFor(Id rank) const
  {
    std::map<Id, bool> trustOfCell;
    for (const auto& [p, budget] : budgets[rank])
    {
      for (const Id corner : cornersAt[p])
      {
        bool& isTrusted = trustOfCell[soup.cells[TriangleOf(corner)]];
        isTrusted = isTrusted || budget > 1;
      }
    }
    std::vector<HaloCell> cells;
    cells.reserve(trustOfCell.size());
    for (const auto& [cell, isTrusted] : trustOfCell)
    {
      cells.push_back({ cell, isTrusted });
    }
    return cells;
  }

private:
  double After(const Seed& from, Id to) const
  {
    if (from.budget <= 1)
    {
      return from.budget - 1 / SurfaceRings;
    }
    const double length =
      std::sqrt(metrics[to].SquaredLength(soup.points[to] - soup.points[from.point]));
    return std::max(
      1.0, from.budget - (length < BandEdges / BandRings ? length / BandEdges : 1 / BandRings));
  }

  void Spread(const std::vector<Seed>& seeds)
  {
    const auto isPoorer = [](const Seed& a, const Seed& b) { return a.budget < b.budget; };
    std::priority_queue queue(isPoorer, seeds);
    while (!queue.empty())
    {
      const Seed seed = queue.top();
      queue.pop();
      double& best = budgets[seed.requester][seed.point];
      if (seed.budget < best + 0.01)
      {
        continue;
      }
      best = seed.budget;
      const auto [first, last] =
        std::equal_range(contacts.begin(), contacts.end(), Contact{ seed.point, 0, 0 });
      for (auto contact = first; contact != last; ++contact)
      {
        if (contact->rank != seed.requester)
        {
          outgoing[contact->rank].push_back({ seed.requester, contact->pointThere, seed.budget });
        }
      }
      for (const Id corner : cornersAt[seed.point])
      {
        for (const Id to : { corners[Next(corner)], corners[Previous(corner)] })
        {
          if (const double left = After(seed, to);
              left > 0.02 && budgets[seed.requester].try_emplace(to, 0).first->second < left)
          {
            queue.push({ seed.requester, to, left });
          }
        }
      }
    }
  }

  const TriangleSoup& soup;
  const std::vector<Tensor>& metrics;
  std::vector<Id> corners;
  Groups cornersAt;
  std::vector<Contact> contacts;
  /// For each process, what was left of its budget at the points that it reached.
  std::vector<std::unordered_map<Id, double>> budgets;
  std::vector<std::vector<Seed>> outgoing;
};

} // namespace

std::vector<std::vector<HaloCell>> FindHaloCells(const TriangleSoup& soup,
  const std::vector<Tensor>& roughMetric, const Communicator& communicator,
  const Execution& execution)
{
  HaloGrower grower(soup, roughMetric, communicator, execution);
  grower.Grow(communicator);
  std::vector<std::vector<HaloCell>> cells(communicator.Size());
  for (Id rank = 0; rank < communicator.Size(); ++rank)
  {
    cells[rank] = grower.CellsFor(rank);
  }
  return cells;
}

} // namespace surfadapt
