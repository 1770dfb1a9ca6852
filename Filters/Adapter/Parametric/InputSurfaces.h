#pragma once

#include "Core/Parametric/Mesher.h"

namespace surfadapt::parametric
{

/// The surfaces to mesh, and what their source says about the output.
struct InputSurfaces
{
  std::vector<TrimmedSurface> surfaces;
  bool isSinglePrecision = false;
  /// The triangles are wanted clockwise in (u, v).
  bool isReversed = false;
};

} // namespace surfadapt::parametric
