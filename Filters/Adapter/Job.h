#pragma once

#include "Adapter/InputSurface.h"
#include "Adapter/Product.h"

namespace surfadapt
{

/// What a surface filter works on.
struct Job
{
  const InputSurface& input;
  /// The input's clean triangles: at least one, and without their features yet.
  SurfaceMesh& mesh;
  /// The blocks of the second input, if one is connected.
  std::optional<InputSurface> second;
  Execution execution;
};

} // namespace surfadapt
