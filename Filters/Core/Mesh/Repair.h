#pragma once

#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// Sets the siblings anew.
void Relink(SurfaceMesh& mesh, const Execution& execution);

/// The list may have repetitions. Returns how many triangles went, and leaves the siblings stale.
Id RemoveTriangles(SurfaceMesh& mesh, const std::vector<Id>& triangles);

/// The same for those that have lost a corner by merging.
Id RemoveCollapsed(SurfaceMesh& mesh, const Execution& execution);

/// Cuts the triangle of `halfEdge` in two at a point on that half-edge, which the user knows as
/// `sourcePoint`. The new triangle comes last, and starts at that point. Leaves the siblings stale.
void SplitAt(SurfaceMesh& mesh, Id halfEdge, Id p, Id sourcePoint);

// Each of the following needs the mesh's siblings, leaves them up to date, and returns how many
// triangles it mended.

/// Keeps the first of the triangles that have the same three points.
Id RemoveRepeatedTriangles(SurfaceMesh& mesh, const Execution& execution);

/// Removes triangles whose points are in line. The triangles across the long edge are split at the
/// middle point, so no hole opens. Where that does not end, the points of a needle's short edge
/// merge.
Id RemoveFlatTriangles(SurfaceMesh& mesh, const Execution& execution);

/// Orients each sheet as the greater part of its area is, and lists the flipped triangles.
Id OrientSheets(SurfaceMesh& mesh, const Execution& execution);

void FlipTriangles(SurfaceMesh& mesh, const std::vector<Id>& triangles, const Execution& execution);

} // namespace surfadapt
