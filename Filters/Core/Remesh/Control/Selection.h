#pragma once

#include "Core/Base/NamedValues.h"

#include "Core/Surface/MappedMesh.h"

namespace surfadapt
{

// The unselected cells that touch a selected one are required, and hold the selection in place. The
// others are the *rest*; see SurfaceMesh::IsOfRest.

/// Sets the roles of a clean mesh's cells, and fixes the points of the unselected ones. Throws
/// InputError.
void MarkSelection(SurfaceMesh& mesh, const NamedValues& selection, const Execution& execution);

/// Appends this rank's triangles of the rest, with their lines and vertex cells.
void AppendRest(const SurfaceMesh& source, MappedMesh& mapped, const Execution& execution);

/// Takes the new normals from the points of the unselected triangles, so that the given ones stay.
void KeepUnselectedNormals(const SurfaceMesh& source, MappedMesh& mapped);

} // namespace surfadapt
