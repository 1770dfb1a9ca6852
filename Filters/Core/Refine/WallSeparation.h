#pragma once

#include "Core/Mesh/SurfaceMesh.h"
#include "Core/Surface/MappedMesh.h"

#include <string>

namespace surfadapt
{

/// Where the triangles of a refinement cross though the source's do not, pulls their points back
/// onto the source's triangles. The locations are not yet aligned. Returns the warnings; all ranks
/// call it.
std::vector<std::string> SeparateWalls(const SurfaceMesh& source, Id cuts, bool isSinglePrecision,
  MappedMesh& refined, const Execution& execution);

} // namespace surfadapt
