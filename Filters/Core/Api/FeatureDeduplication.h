#pragma once

#include "Core/Base/Communicator.h"
#include "Core/Surface/MappedMesh.h"

namespace surfadapt::api
{

/// Leaves each segment and vertex cell on one process: the lowest at whose triangles it lies.
void DeduplicateFeatures(
  MappedMesh& mapped, const std::vector<Id>& ownTriangles, const Communicator& communicator);

} // namespace surfadapt::api
