#pragma once

#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// If the surface is the staircase that a contour of a binary image has, in any orientation,
/// returns the few vectors that all its edges have; else none.
std::vector<Vec3> FindVoxelEdges(const SurfaceMesh& mesh, const Execution& execution);

/// Smooths the steps away, and moves no point by more than about half a voxel. Points on curves
/// stay on them, and fixed ones where they are. Needs the edge flags, without creases by angle.
void SmoothSteps(
  SurfaceMesh& mesh, const std::vector<Vec3>& voxelEdges, const Execution& execution);

} // namespace surfadapt
