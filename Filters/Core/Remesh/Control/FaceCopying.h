#pragma once

#include "Core/Mesh/PeriodicFaces.h"
#include "Core/Remesh/Context/MatchedPoints.h"
#include "Core/Surface/MappedMesh.h"

namespace surfadapt
{

/// Replaces the triangles on the periodic faces that are copies by the images of the originals'.
/// Their curves have the `matched` points. All ranks call it. Throws InputError if a copy has a
/// fixed point that its original lacks.
void CopyPeriodicFaces(const SurfaceMesh& source, const PeriodicFaces& faces,
  const Motions& motions, const PositionSet& matched, MappedMesh& mapped,
  const Execution& execution);

} // namespace surfadapt
