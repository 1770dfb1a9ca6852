#include "Parallel/Distribution.h"

#include "Core/Mesh/PointMerging.h"
#include "Core/Pieces/Halo.h"
#include "Core/Pieces/InnerFaces.h"
#include "Core/Remesh/Forecast.h"
#include "Parallel/Shipping.h"

#include <set>

namespace surfadapt
{
namespace
{

using Parcels = std::vector<std::vector<Parcel>>;

/// Some sources give every process all their data.
std::vector<Block> WithoutCopies(std::vector<Block> blocks, const Communicator& communicator)
{
  std::vector<std::uint64_t> hashes;
  for (const Block& block : blocks)
  {
    const TriangleSoup soup = InputSurface({ block }).Soup({});
    hashes.push_back(
      std::accumulate(soup.corners.begin(), soup.corners.end(), std::uint64_t{ block.flatIndex },
        [&](std::uint64_t hash, Id p) { return 31 * hash + HashOf(soup.points[p]); }));
  }
  const auto byRank = communicator.AllToAll(std::vector(communicator.Size(), hashes));
  std::set<std::uint64_t> lower;
  std::for_each(byRank.begin(), byRank.begin() + communicator.Rank(),
    [&](const auto& some) { lower.insert(some.begin(), some.end()); });
  std::vector<Block> kept;
  for (Id b = 0; b < Count(blocks); ++b)
  {
    if (lower.count(hashes[b]) == 0 || hashes[b] == blocks[b].flatIndex)
    {
      kept.push_back(std::move(blocks[b]));
    }
  }
  return kept;
}

InputSurface NumberWithRank(std::vector<Block> blocks, const Communicator& communicator)
{
  const auto number = [&](std::vector<std::int64_t>& numbers, vtkIdType count)
  {
    if (numbers.empty())
    {
      numbers.resize(count);
      std::iota(numbers.begin(), numbers.end(), 0);
    }
    std::for_each(numbers.begin(), numbers.end(),
      [&](std::int64_t& n) { n = Numbering::WithRank(n, communicator.Rank()); });
  };
  for (Block& block : blocks)
  {
    number(block.pointNumbers, block.data->GetNumberOfPoints());
    number(block.cellNumbers, block.data->GetNumberOfCells());
  }
  return InputSurface(std::move(blocks));
}

std::vector<Id> LineAndVertexCells(const TriangleSoup& soup)
{
  std::vector<Id> cells;
  std::transform(soup.vertexCells.begin(), soup.vertexCells.end(), std::back_inserter(cells),
    std::mem_fn(&VertexCell::cell));
  std::transform(soup.segments.begin(), soup.segments.end(), std::back_inserter(cells),
    std::mem_fn(&Segment::cell));
  SortUnique(cells);
  return cells;
}

Delivery SortAndShip(const InputSurface& input, Parcels& toEach, const Communicator& communicator)
{
  for (std::vector<Parcel>& parcels : toEach)
  {
    const auto isBefore = [](const Parcel& a, const Parcel& b) { return a.cell < b.cell; };
    if (!std::is_sorted(parcels.begin(), parcels.end(), isBefore))
    {
      std::sort(parcels.begin(), parcels.end(), isBefore);
    }
  }
  return Ship(input, toEach, communicator);
}

/// Sends each cell to the rank of its first triangle, or nowhere for NoId. Lines and vertices stay.
template <typename RankOf>
InputSurface Move(const InputSurface& input, const TriangleSoup& soup, RankOf&& rankOf,
  const Communicator& communicator)
{
  Parcels toEach(communicator.Size());
  for (const Id cell : LineAndVertexCells(soup))
  {
    toEach[communicator.Rank()].push_back({ cell, 0 });
  }
  for (Id t = 0; t < Count(soup.cells); ++t)
  {
    if ((t == 0 || soup.cells[t] != soup.cells[t - 1]) && rankOf(t) != NoId)
    {
      toEach[rankOf(t)].push_back({ soup.cells[t], 0 });
    }
  }
  return InputSurface(SortAndShip(input, toEach, communicator).blocks);
}

/// The outer surface of a piece of a volume includes where it touches other pieces.
void DropInnerFaces(InputSurface& input, const Communicator& communicator)
{
  const std::vector<Block>& blocks = input.Blocks();
  if (!communicator.Any(std::any_of(blocks.begin(), blocks.end(), std::mem_fn(&Block::hasVolume))))
  {
    return;
  }
  const TriangleSoup soup = input.Soup({});
  const std::vector<bool> isInner = FindInnerFaces(
    soup,
    [&](Id cell)
    {
      const Block& block = blocks[soup.cellNumbering.BlockOf(cell)];
      return block.hasVolume ? static_cast<Id>(block.flatIndex) : NoId;
    },
    communicator);
  input = Move(
    input, soup, [&](Id t) { return isInner[t] ? NoId : communicator.Rank(); }, communicator);
}

Id TagOf(Id rank, bool isTrusted)
{
  return 2 * rank + (isTrusted ? 1 : 0);
}

} // namespace

Piece Distribute(std::vector<Block> blocks, const Forecast& forecast,
  const Communicator& communicator, const Execution& execution)
{
  InputSurface input = NumberWithRank(WithoutCopies(std::move(blocks), communicator), communicator);
  DropInnerFaces(input, communicator);
  TriangleSoup soup = input.Soup({});
  std::vector<Tensor> metric;
  if (forecast)
  {
    metric = forecast(input, soup);
    if (const auto ranks = BalanceLoads(RemeshingLoads(soup, metric), communicator))
    {
      input = Move(
        input, soup, [&](Id t) { return (*ranks)[t]; }, communicator);
      soup = input.Soup({});
      metric = forecast(input, soup);
    }
  }
  const std::vector<std::vector<HaloCell>> halos =
    FindHaloCells(soup, metric, communicator, execution);
  Parcels toEach(communicator.Size());
  const Id own = TagOf(communicator.Rank(), true);
  const std::vector<Id> features = LineAndVertexCells(soup);
  for (Id rank = 0; rank < communicator.Size(); ++rank)
  {
    std::for_each(features.begin(), features.end(),
      [&](Id cell) {
        toEach[rank].push_back({ cell, own });
      });
    for (const HaloCell& halo : halos[rank])
    {
      toEach[rank].push_back({ halo.cell, TagOf(communicator.Rank(), halo.isTrusted) });
    }
  }
  soup.cells.erase(std::unique(soup.cells.begin(), soup.cells.end()), soup.cells.end());
  std::for_each(soup.cells.begin(), soup.cells.end(),
    [&](Id cell) {
      toEach[communicator.Rank()].push_back({ cell, own });
    });
  Delivery delivery = SortAndShip(input, toEach, communicator);
  return { std::move(delivery.blocks),
    execution.Map(Count(delivery.tags),
      [&](Id cell) {
        return Ownership{ delivery.tags[cell] / 2, delivery.tags[cell] % 2 == 1 };
      }) };
}

std::vector<Block> GatherSurface(std::vector<Block> blocks, const Communicator& communicator)
{
  InputSurface input = NumberWithRank(WithoutCopies(std::move(blocks), communicator), communicator);
  DropInnerFaces(input, communicator);
  std::vector<Id> cells = input.Soup({}).cells;
  SortUnique(cells);
  std::vector<Parcel> parcels(cells.size());
  std::transform(cells.begin(), cells.end(), parcels.begin(),
    [](Id cell) {
      return Parcel{ cell, 0 };
    });
  return Ship(input, Parcels(communicator.Size(), parcels), communicator).blocks;
}

} // namespace surfadapt
