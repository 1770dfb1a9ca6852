#pragma once

#include "Core/Surface/SurfaceModel.h"

#include <memory>

namespace surfadapt
{

/// The surface `shape`, reached through locations on another mesh that lies near it (RR-2672,
/// section 4.3). The mesh keeps its own subdomains, lines and fixed points, and takes over the
/// shape's creases and corners. Both outlive the result.
///
/// Throws InputError if the mesh is far from the shape.
std::unique_ptr<SurfaceModel> ProjectOnto(
  const SurfaceModel& shape, SurfaceMesh& mesh, double featureAngle, const Execution& execution);

} // namespace surfadapt
