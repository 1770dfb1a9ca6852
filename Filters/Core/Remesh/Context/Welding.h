#pragma once

#include "Core/Remesh/Context/RemeshContext.h"
#include "Core/Surface/MappedMesh.h"

namespace surfadapt
{

/// The first copy of each point, in the order of Weld's points.
std::vector<VertexId> FirstCopies(const WorkMesh& mesh, const Execution& execution);

/// Joins the copies of each point again, and finds the user's lines and vertex cells. The locations
/// are not yet aligned.
MappedMesh Weld(const WorkMesh& mesh, const RemeshContext& context, const Execution& execution);

} // namespace surfadapt
