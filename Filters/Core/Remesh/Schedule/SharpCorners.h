#pragma once

#include "Core/Remesh/WorkMesh/WorkMesh.h"

namespace surfadapt
{

/// Marks the slivers in the corners, and on the tips, that are too sharp for triangles with the
/// given smallest angle. A smaller size at such a corner only makes the same slivers again, so the
/// marks reach as far as a smaller size would be graded back to it.
IndexedVector<TriangleId, bool> FindSliversInCorners(const WorkMesh& mesh, double angle);

} // namespace surfadapt
