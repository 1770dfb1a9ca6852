#pragma once

#include "Core/Api/FilterResult.h"
#include "Core/Api/InputSurface.h"
#include "Core/Api/Result.h"

namespace surfadapt::api
{

/// Gives each block of the input its part of what a filter made, with all its arrays. `source` is
/// the mesh that was read from the input, and `fixedPoints` the name of that array. Throws
/// InputError.
Result MakeOutput(const InputSurface& input, const SurfaceMesh& source, FilterResult made,
  const std::string& fixedPoints, const Execution& execution);

/// An empty block for each of the input's.
Result MakeEmptyOutput(const InputSurface& input);

} // namespace surfadapt::api
