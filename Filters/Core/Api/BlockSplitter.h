#pragma once

#include "Core/Api/FilterResult.h"
#include "Core/Base/Groups.h"

namespace surfadapt::api
{

/// What belongs to one block. Its locations may lie in other blocks' triangles.
struct BlockPart
{
  FilterResult made;
  /// The input's cell for each triangle. Empty if they are those of the source triangles.
  std::vector<Id> triangleCells;
  /// Its triangles in the whole result. Empty if it has them all.
  std::vector<Id> triangles;
};

/// Divides a result with a mesh among the blocks of the input that it was made from.
class BlockSplitter
{
public:
  /// Both outlive this. Only the listed triangles count.
  BlockSplitter(const SurfaceMesh& from, const FilterResult& whole,
    const std::vector<Id>& triangles, Id blockCount);

  BlockPart PartOf(Id block);

private:
  /// A new triangle, as one block has it.
  struct Use
  {
    Id triangle;
    Id cell;
    bool isReversed;
  };

  const SurfaceMesh& source;
  const FilterResult& made;
  std::vector<Use> uses;
  Groups usesOfBlock;
  Groups segmentsOfBlock;
  Groups vertexCellsOfBlock;
  /// NoId between calls.
  std::vector<Id> newPoints;
};

} // namespace surfadapt::api
