#pragma once

#include "Core/Base/Execution.h"
#include "Core/Cad/ModelMesh.h"
#include "Core/Cad/Options.h"

namespace surfadapt::cad
{

/// Divides each edge once, and fills the faces by quadtree and advancing front. Where outlines or
/// triangles cross, the sizes are halved there. A face that cannot be meshed gets a warning. Throws
/// InputError.
ModelMesh MeshModel(const Model& model, const MeshOptions& options, const Execution& execution);

} // namespace surfadapt::cad
