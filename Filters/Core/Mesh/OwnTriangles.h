#pragma once

#include "Core/Mesh/SurfaceMesh.h"
#include "Core/Mesh/TriangleView.h"

namespace surfadapt
{

/// Those of a piece without its halo, in order.
inline std::vector<Id> OwnTriangles(const SurfaceMesh& mesh, const Execution& execution)
{
  return execution.Select(mesh.TriangleCount(), [&](Id t) { return mesh.sharing.OwnsTriangle(t); });
}

inline std::vector<Id> OwnCorners(const SurfaceMesh& mesh, const Execution& execution)
{
  return CornersOf(mesh.corners, OwnTriangles(mesh, execution), execution);
}

} // namespace surfadapt
