#pragma once

#include "Core/Remesh/WorkMesh/WorkMesh.h"

namespace surfadapt
{

/// The chosen triangles as a mesh of their own. What they shared with the others is remote.
WorkMesh SubsetOf(
  const WorkMesh& mesh, const std::vector<TriangleId>& triangles, const Execution& execution);

/// Makes each remote half-edge its own sibling, and its points remote.
void CutRemoteEdges(WorkMesh& mesh, const Execution& execution);

} // namespace surfadapt
