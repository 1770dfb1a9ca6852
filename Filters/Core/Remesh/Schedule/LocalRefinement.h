#pragma once

#include "Core/Remesh/Context/RemeshContext.h"

namespace surfadapt
{

/// Asks for smaller sizes at the given triangles, so that they lie nearer to the surface, and
/// grades the sizes around them. Only the vertices that this concerns are left dirty.
void RefineAround(
  WorkMesh& mesh, const std::vector<TriangleId>& triangles, const RemeshContext& context);

} // namespace surfadapt
