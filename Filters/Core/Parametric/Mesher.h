#pragma once

#include "Core/Base/Execution.h"
#include "Core/Parametric/Assembly.h"
#include "Core/Parametric/Options.h"

#include <memory>

namespace surfadapt::parametric
{

struct TrimmedSurface
{
  std::shared_ptr<const Surface> surface;
  /// With none, the whole domain is meshed.
  std::vector<Polyline> boundary;
  /// What messages and the result call it.
  Id label = 0;
  /// The relative spacing of the numbers that define it. No gap that rounding explains stays open.
  double rounding = std::numeric_limits<double>::epsilon();
};

/// Meshes surfaces by background quadtree and advancing front, as one conforming mesh.
/// Triangles are anticlockwise in (u, v), except on a patch that would then face against its
/// neighbours. Throws InputError on bad input.
///
/// A. C. O. Miranda and L. F. Martha, "Mesh Generation on High-Curvature Surfaces Based on a
/// Background Quadtree Structure".
Mesh MeshSurfaces(const std::vector<TrimmedSurface>& surfaces, const MeshOptions& options,
  const Execution& execution);

} // namespace surfadapt::parametric
