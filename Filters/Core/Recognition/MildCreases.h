#pragma once

#include "Core/Recognition/Candidates.h"

namespace surfadapt
{

/// Flags the creases that turn by less than the feature angle: between two faces whose normals
/// differ, and where a face, or an export's free-form surface, turns abruptly along a whole curve.
/// Needs the mesh's faces.
void MarkMildCreases(
  SurfaceMesh& mesh, const Candidates& candidates, double featureAngle, const Execution& execution);

} // namespace surfadapt
