#pragma once

#include "Core/Api/FilterResult.h"
#include "Core/Api/Stencils.h"

namespace surfadapt::api
{

/// The point arrays of a block on the result's mesh. Those that the result replaces get no tuples.
///
/// Reals and colours are interpolated, and other integers and opaque values are
/// PointLabels. Normals are those of the new surface. The array
/// `fixedPoints` stays non-zero at the fixed points alone, so that they do not multiply. Ghost and
/// global id arrays are dropped, since they describe the old mesh.
std::vector<Array> TransferPointArrays(const PolyMesh& block, const Stencils& stencils,
  const FilterResult& result, const std::string& fixedPoints, const Execution& execution);

/// Likewise. `cells` has the block's cell for each new one. Where normalOf(new cell) is zero, the
/// given normal stays.
std::vector<Array> TransferCellArrays(const PolyMesh& block, const std::vector<Id>& cells,
  const std::function<Vec3(Id)>& normalOf, const Execution& execution);

} // namespace surfadapt::api
