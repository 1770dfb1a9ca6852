#pragma once

#include "Core/Surface/FanNormals.h"
#include "Core/Surface/SurfaceModel.h"

#include <memory>

namespace surfadapt
{

enum class SurfaceKind
{
  Bezier,
  HermiteDiffuse,
  Facets
};

/// A model over a mesh with its features. The options are for the Bezier model.
std::unique_ptr<SurfaceModel> MakeSurface(const SurfaceMesh& mesh, SurfaceKind kind,
  const NormalOptions& normals, const Execution& execution);

} // namespace surfadapt
