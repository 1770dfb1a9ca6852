#pragma once

#include "Core/Parametric/PatchMesh.h"

namespace surfadapt::parametric
{

/// Fills what the boundary surrounds with triangles: well-shaped ones for as long as they fit, then
/// any that are valid. Reports the number of triangles to `onProgress` now and then.
void AdvanceFront(const PatchJob& job, const Edges& boundary, PatchMesh& mesh,
  const std::function<void(Id)>& onProgress);

} // namespace surfadapt::parametric
