#pragma once

#include "Core/Base/Team.h"
#include "Core/Surface/PlacedMesh.h"

namespace surfadapt
{

/// Leaves each segment and marker on one process: the lowest at whose triangles it lies.
void TrimFeatures(PlacedMesh& placed, const std::vector<Id>& ownTriangles, const Team& team);

} // namespace surfadapt
