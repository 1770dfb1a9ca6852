#pragma once

#include "Core/Surface/BezierSurface.h"
#include "Core/Surface/MappedMesh.h"

namespace surfadapt
{

/// Cuts every edge into `cuts` pieces and every triangle into cuts * cuts, with the new points on
/// the surface. The mesh's own points come first, then those on its edges, then the inner ones;
/// each shared point is made once. The result must fit TriangleCapacity.
MappedMesh Refine(const BezierSurface& surface, Id cuts, const Execution& execution);

} // namespace surfadapt
