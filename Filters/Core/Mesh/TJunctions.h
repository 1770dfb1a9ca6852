#pragma once

#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// Where boundary edges run along each other without a gap, splits each at the points of the
/// others, so that the triangles join. Lists the junctions, and returns how many there are. Needs
/// the siblings, and leaves them up to date.
Id JoinTJunctions(SurfaceMesh& mesh, const Execution& execution);

} // namespace surfadapt
