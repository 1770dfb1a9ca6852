#pragma once

#include "Core/Surface/FanNormals.h"

namespace surfadapt
{

/// Sets the normals of the fans that a plane governs, and marks them Planar.
///
/// Smooth interpolation would bulge a wide flat face that meets a small fillet, so a planar region
/// much larger than the others at a point imposes its normal there. The equal strips of a faceted
/// cylinder are planar too, and do not.
void ImposePlanes(const SurfaceMesh& mesh, FanNormals& normals, const Execution& execution);

} // namespace surfadapt
