#pragma once

#include "Core/Api/PolyMesh.h"
#include "Core/Formats/FileMesh.h"

namespace surfadapt::api
{

/// Vertex cells stay such, edges become lines and faces polygons. A field on faces is NaN on the
/// cells that it does not cover. `fileName` is for the InputError if that takes too much memory.
PolyMesh FromFileMesh(const FileMesh& mesh, bool withFlags, const std::string& fileName);

} // namespace surfadapt::api
