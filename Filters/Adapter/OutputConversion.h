#pragma once

#include "Adapter/Blocks.h"
#include "Core/Api/Result.h"

namespace surfadapt
{

/// Fills empty polygonal data with a rebuilt mesh. `given` has the origins of its arrays.
void WritePolyData(
  api::PolyMesh mesh, vtkPolyData* given, vtkPolyData* output, const Execution& execution);

/// The blocks of a result that was made from the given ones; none if it is empty.
std::vector<Block> BlocksOf(
  api::Result result, const std::vector<Block>& given, const Execution& execution);

} // namespace surfadapt
