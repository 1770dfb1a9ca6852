#pragma once

#include "Core/Parametric/Options.h"

namespace surfadapt::cad
{

struct MeshOptions : parametric::SizeOptions
{
  /// Whether only what is within the model's tolerance is merged, however small against the size.
  bool keepsDetails = false;
  /// How far a triangle may be from its face, as far as curvature tells. 0 is not set.
  double maxSag = 0;
};

} // namespace surfadapt::cad
