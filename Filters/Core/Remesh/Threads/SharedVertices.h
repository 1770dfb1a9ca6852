#pragma once

#include "Core/Remesh/Threads/Partition.h"

namespace surfadapt
{

/// The vertices, in order, whose point has triangles in several submeshes or on several ranks. All
/// the copies of a point are shared together.
std::vector<VertexId> FindSharedVertices(
  const WorkMesh& mesh, const Partition& partition, const Execution& execution);

} // namespace surfadapt
