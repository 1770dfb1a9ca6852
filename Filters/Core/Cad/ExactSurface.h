#pragma once

#include "Core/Cad/ModelMesh.h"
#include "Core/Surface/SurfaceModel.h"

#include <memory>

namespace surfadapt::cad
{

/// The model's faces over a tessellation of them. `cleaned` has its triangles as cells, and its
/// points as the source's. All three outlive the result.
std::unique_ptr<SurfaceModel> MakeExactSurface(
  const Model& model, const ModelMesh& tessellation, const SurfaceMesh& cleaned);

} // namespace surfadapt::cad
