#pragma once

#include "Core/Api/BlockSplitter.h"
#include "Core/Api/InputSurface.h"
#include "Core/Surface/Overlaps.h"

namespace surfadapt::api
{

/// Carries cell arrays over so that their integrals over the area are kept.
class Conservation
{
public:
  /// All ranks call this, with the whole of their result. The source outlives it. Throws
  /// InputError.
  Conservation(const InputSurface& input, const SurfaceMesh& from, const FilterResult& made,
    bool hasSinglePoints, const Execution& execution);

  /// Replaces the arrays in a block's output by doubles. `triangles` has the part's triangle for
  /// each new cell, or NoId for one that keeps its values.
  void Apply(Id block, const BlockPart& part, const std::vector<Id>& triangles,
    std::vector<Array>& arrays, const Execution& execution) const;

private:
  Id CellIn(Id block, Id sourceTriangle) const;

  const SurfaceMesh& source;
  std::vector<NamedValues> densities;
  bool isSingle;
  Overlaps overlaps;
};

} // namespace surfadapt::api
