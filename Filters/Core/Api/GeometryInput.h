#pragma once

#include "Core/Api/Input.h"
#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt::api
{

/// The clean triangles of a filter's Geometry, without features. Throws InputError.
SurfaceMesh ReadGeometry(const Input& geometry, bool mergePoints, const Execution& execution);

} // namespace surfadapt::api
