#pragma once

#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// Finds the cells that repeat a cell of an earlier block, as the face between two volumes does,
/// and lists them in the mesh's twins. The cells that they repeat get subdomains of their own.
/// Returns for each triangle whether it belongs to such a repetition.
///
/// The corners are merged already, and the triangles of a cell are consecutive.
std::vector<bool> FindTwins(SurfaceMesh& mesh);

} // namespace surfadapt
