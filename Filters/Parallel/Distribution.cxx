#include "Parallel/Distribution.h"

#include "Adapter/InputConversion.h"
#include "Core/Mesh/PointMerging.h"
#include "Core/Pieces/Halo.h"
#include "Core/Pieces/InnerFaces.h"
#include "Parallel/CommonArrays.h"

#include <set>

namespace surfadapt
{
namespace
{

/// For each process, the cells that go there.
using SendLists = std::vector<std::vector<MigratingCell>>;

/// Some sources give every process all their data.
std::vector<Block> WithoutCopies(std::vector<Block> blocks, const Communicator& communicator)
{
  std::vector<std::uint64_t> hashes;
  for (const Block& block : blocks)
  {
    const TriangleSoup soup = SoupOf({ block });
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

std::vector<Block> NumberWithRank(std::vector<Block> blocks, const Communicator& communicator)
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
  return blocks;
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

Piece SortAndMigrate(
  const std::vector<Block>& blocks, SendLists& toEach, const Communicator& communicator)
{
  for (std::vector<MigratingCell>& cells : toEach)
  {
    const auto isBefore = [](const MigratingCell& a, const MigratingCell& b)
    { return a.cell < b.cell; };
    if (!std::is_sorted(cells.begin(), cells.end(), isBefore))
    {
      std::sort(cells.begin(), cells.end(), isBefore);
    }
  }
  return Migrate(blocks, toEach, communicator);
}

Ownership OwnedBy(Id rank)
{
  return { rank, true };
}

/// Sends each cell to the rank of its first triangle, or nowhere for NoId. Lines and vertices stay.
template <typename RankOf>
std::vector<Block> Reassign(const std::vector<Block>& blocks, const TriangleSoup& soup,
  RankOf&& rankOf, const Communicator& communicator)
{
  SendLists toEach(communicator.Size());
  for (const Id cell : LineAndVertexCells(soup))
  {
    toEach[communicator.Rank()].push_back({ cell, OwnedBy(communicator.Rank()) });
  }
  for (Id t = 0; t < Count(soup.cells); ++t)
  {
    if ((t == 0 || soup.cells[t] != soup.cells[t - 1]) && rankOf(t) != NoId)
    {
      toEach[rankOf(t)].push_back({ soup.cells[t], OwnedBy(rankOf(t)) });
    }
  }
  return SortAndMigrate(blocks, toEach, communicator).blocks;
}

/// The outer surface of a piece of a volume includes where it touches other pieces.
std::vector<Block> WithoutInnerFaces(std::vector<Block> blocks, const Communicator& communicator)
{
  if (!communicator.Any(std::any_of(blocks.begin(), blocks.end(), std::mem_fn(&Block::hasVolume))))
  {
    return blocks;
  }
  const TriangleSoup soup = SoupOf(blocks);
  const std::vector<bool> isInner = FindInnerFaces(
    soup,
    [&](Id cell)
    {
      const Block& block = blocks[soup.cellNumbering.BlockOf(cell)];
      return block.hasVolume ? static_cast<Id>(block.flatIndex) : NoId;
    },
    communicator);
  return Reassign(
    blocks, soup, [&](Id t) { return isInner[t] ? NoId : communicator.Rank(); }, communicator);
}

/// This process's part of the surface, which no other has, with numbers that no other has.
std::vector<Block> OwnSurface(std::vector<Block> blocks, const Communicator& communicator,
  std::vector<std::string>& partialArrays)
{
  return WithoutInnerFaces(
    NumberWithRank(
      WithCommonArrays(WithoutCopies(std::move(blocks), communicator), communicator, partialArrays),
      communicator),
    communicator);
}

} // namespace

Piece Distribute(std::vector<Block> blocks, const std::optional<api::LoadModel>& loadModel,
  const Communicator& communicator, const Execution& execution)
{
  std::vector<std::string> partialArrays;
  blocks = OwnSurface(std::move(blocks), communicator, partialArrays);
  TriangleSoup soup = SoupOf(blocks);
  std::vector<Tensor> metric;
  if (loadModel)
  {
    metric = loadModel->roughMetric(api::InputSurface(InputOf(blocks)), soup);
    if (const auto ranks = BalanceLoads(loadModel->workWeights(soup, metric), communicator))
    {
      blocks = Reassign(
        blocks, soup, [&](Id t) { return (*ranks)[t]; }, communicator);
      soup = SoupOf(blocks);
      metric = loadModel->roughMetric(api::InputSurface(InputOf(blocks)), soup);
    }
  }
  const std::vector<std::vector<HaloCell>> halos =
    FindHaloCells(soup, metric, communicator, execution);
  SendLists toEach(communicator.Size());
  const Id here = communicator.Rank();
  const std::vector<Id> features = LineAndVertexCells(soup);
  for (Id rank = 0; rank < communicator.Size(); ++rank)
  {
    for (const Id cell : features)
    {
      toEach[rank].push_back({ cell, OwnedBy(here) });
    }
    for (const HaloCell& halo : halos[rank])
    {
      toEach[rank].push_back({ halo.cell, { here, halo.isTrusted } });
    }
  }
  soup.cells.erase(std::unique(soup.cells.begin(), soup.cells.end()), soup.cells.end());
  for (const Id cell : soup.cells)
  {
    toEach[here].push_back({ cell, OwnedBy(here) });
  }
  Piece piece = SortAndMigrate(blocks, toEach, communicator);
  piece.partialArrays = std::move(partialArrays);
  return piece;
}

std::vector<Block> GatherSurface(std::vector<Block> blocks, const Communicator& communicator)
{
  std::vector<std::string> partialArrays;
  blocks = OwnSurface(std::move(blocks), communicator, partialArrays);
  std::vector<Id> cells = SoupOf(blocks).cells;
  SortUnique(cells);
  std::vector<MigratingCell> all;
  all.reserve(cells.size());
  for (const Id cell : cells)
  {
    all.push_back({ cell, OwnedBy(communicator.Rank()) });
  }
  return Migrate(blocks, SendLists(communicator.Size(), all), communicator).blocks;
}

} // namespace surfadapt
