#include "Core/Api/BlockSplitter.h"

namespace surfadapt::api
{
BlockSplitter::BlockSplitter(const SurfaceMesh& from, const FilterResult& whole,
  const std::vector<Id>& triangles, Id blockCount)
  : source(from)
  , made(whole)
  , newPoints(whole.mesh->points.size(), NoId)
{
  const MappedMesh& mesh = *made.mesh;
  for (const Id t : triangles)
  {
    const Id cell = source.sourceCells[mesh.sourceTriangles[t]];
    uses.push_back({ t, cell, false });
    const auto [first, last] = std::equal_range(
      source.duplicates.begin(), source.duplicates.end(), DuplicateCell{ cell, NoId, false });
    std::for_each(first, last,
      [&](const DuplicateCell& duplicate) {
        uses.push_back({ t, duplicate.copy, duplicate.isReversed });
      });
  }
  const auto byBlock = [&](const auto& items)
  {
    return Groups(
      blockCount, Count(items), [&](Id i) { return source.cellNumbering.BlockOf(items[i].cell); });
  };
  usesOfBlock = byBlock(uses);
  segmentsOfBlock = byBlock(mesh.segments);
  vertexCellsOfBlock = byBlock(mesh.vertexCells);
}

BlockPart BlockSplitter::PartOf(Id block)
{
  const MappedMesh& whole = *made.mesh;
  MappedMesh part;
  std::vector<Id> points;
  std::vector<Id> triangles;
  std::vector<Id> cells;
  for (const Id i : usesOfBlock[block])
  {
    const bool isReversed = uses[i].isReversed;
    for (const Id k : { 0, isReversed ? 2 : 1, isReversed ? 1 : 2 })
    {
      part.corners.push_back(whole.corners[3 * uses[i].triangle + k]);
      if (!whole.cornerTriangles.empty())
      {
        part.cornerTriangles.push_back(whole.cornerTriangles[3 * uses[i].triangle + k]);
      }
    }
    part.sourceTriangles.push_back(whole.sourceTriangles[uses[i].triangle]);
    triangles.push_back(uses[i].triangle);
    cells.push_back(uses[i].cell);
  }
  for (const Id i : segmentsOfBlock[block])
  {
    part.segments.push_back(whole.segments[i]);
  }
  for (const Id i : vertexCellsOfBlock[block])
  {
    part.vertexCells.push_back(whole.vertexCells[i]);
  }
  part.ForEachPointId(
    [&](Id p)
    {
      if (newPoints[p] == NoId)
      {
        newPoints[p] = Count(points);
        points.push_back(p);
      }
    });
  std::sort(points.begin(), points.end());
  for (Id i = 0; i < Count(points); ++i)
  {
    newPoints[points[i]] = i;
  }
  TakePoints(whole, points, part);
  part.ForEachPointId([&](Id& p) { p = newPoints[p]; });
  std::for_each(points.begin(), points.end(), [&](Id p) { newPoints[p] = NoId; });
  return { { std::move(part), false, PickValues(made.ofPoints, points),
             PickValues(made.ofTriangles, triangles), made.summary, made.precision,
             made.featureLabelArray },
    std::move(cells), std::move(triangles) };
}

} // namespace surfadapt::api
