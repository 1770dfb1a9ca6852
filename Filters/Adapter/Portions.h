#pragma once

#include "Adapter/Product.h"
#include "Core/Base/Groups.h"

namespace surfadapt
{

/// Divides a product with a mesh among the blocks of the input that it was made from.
class Portions
{
public:
  /// Both outlive this. Only the listed triangles count.
  Portions(
    const SurfaceMesh& from, const Product& whole, const std::vector<Id>& triangles, Id blockCount);

  /// What belongs to one block. Its places may lie in other blocks' triangles; the cells of its
  /// triangles are returned in `cells`.
  Product Of(Id block, std::vector<Id>& cells);

private:
  /// A new triangle, as one block has it.
  struct Use
  {
    Id triangle;
    Id cell;
    bool isReversed;
  };

  const SurfaceMesh& source;
  const Product& product;
  std::vector<Use> uses;
  Groups usesOfBlock;
  Groups segmentsOfBlock;
  Groups vertexCellsOfBlock;
  /// NoId between calls.
  std::vector<Id> newPoints;
};

} // namespace surfadapt
