#pragma once

#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// Finds the cells that repeat a cell of an earlier block, as the face between two volumes does,
/// and lists them in the mesh's duplicates. The cells that they repeat get subdomains of their own.
/// Returns the triangles of the repetitions.
///
/// The corners are merged already, and the triangles of a cell are consecutive.
std::vector<Id> FindDuplicateCells(SurfaceMesh& mesh);

} // namespace surfadapt
