#pragma once

#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// The canonical half-edges of the creases that a rough scan has by accident: short chains of
/// free-form edges that turn little more than the edges around them. An export has none.
std::vector<Id> FindAccidentalCreases(
  const SurfaceMesh& mesh, double featureAngle, const Execution& execution);

/// Makes those edges smooth on all processes, and finds the corners anew.
void DropCreases(
  SurfaceMesh& mesh, const std::vector<Id>& edges, double featureAngle, const Execution& execution);

} // namespace surfadapt
