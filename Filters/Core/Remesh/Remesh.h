#pragma once

#include "Core/Remesh/RemeshOptions.h"
#include "Core/Surface/MappedMesh.h"

namespace surfadapt
{

struct Remeshed
{
  MappedMesh mesh;
  /// The given metric, without the limits, at the new points. None if it is on cells.
  std::optional<NamedValues> metric;
  /// With a level set, for each triangle: -1 below it and 1 above.
  std::vector<double> sides;
  std::vector<std::string> warnings;
};

/// Finds the features of a clean mesh and remeshes it. If there is a `geometry`, another clean
/// mesh, that defines the surface. Throws InputError.
Remeshed Remesh(SurfaceMesh& mesh, SurfaceMesh* geometry, const SurfaceFactory& makeSurface,
  const RemeshOptions& options, const Execution& execution);

} // namespace surfadapt
