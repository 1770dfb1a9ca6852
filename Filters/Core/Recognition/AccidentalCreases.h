#pragma once

#include "Core/Mesh/AngleFeatures.h"

namespace surfadapt
{

/// False for a CAD export and a small model, and if no faces were sought. All processes call it.
bool MayBeScan(const SurfaceMesh& mesh, const Execution& execution);

/// The canonical half-edges of the creases that a rough scan has by accident: short chains of
/// free-form edges that turn little more than the edges around them. The user's ridges are none.
std::vector<Id> FindAccidentalCreases(
  const SurfaceMesh& mesh, double featureAngle, const Execution& execution);

/// Makes those edges smooth on all processes, and finds the corners anew.
void DropCreases(
  SurfaceMesh& mesh, const std::vector<Id>& edges, double featureAngle, const Execution& execution);

} // namespace surfadapt
