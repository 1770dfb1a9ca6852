#pragma once

#include "Core/Surface/BezierSurface.h"
#include "Core/Surface/MappedMesh.h"

namespace surfadapt
{

/// Cuts every edge into `cuts` pieces and every triangle into cuts * cuts, with the new points on
/// the surface. The mesh's own points come first, then those on its edges, then the inner ones;
/// each shared point is made once. The result must fit TriangleCapacity. Its locations are not yet
/// aligned.
MappedMesh Refine(const BezierSurface& surface, Id cuts, const Execution& execution);

/// The point of a refinement that lies a number of cuts along a half-edge of its source.
Id PointAlongSide(const MappedMesh& refined, Id cuts, Id halfEdge, Id step);

} // namespace surfadapt
