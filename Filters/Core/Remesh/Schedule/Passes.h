#pragma once

#include "Core/Remesh/Gate/Workspace.h"

namespace surfadapt
{

// What one round does to one submesh. Each returns how many vertices it added or removed.

/// One step towards the metric's sizes, which leaves edges up to `longest`.
Id AdaptLengths(Workspace& work, double longest);

/// Halves the edges of a mesh that has twice the size, which leaves six triangles at each new
/// vertex.
Id RefineUniformly(Workspace& work);

/// Towards unit edges and six triangles at each vertex.
Id Equalize(Workspace& work);

/// The final optimisation.
Id OptimizeQuality(Workspace& work);

/// Splits what is still outside the envelope.
Id RestoreEnvelope(Workspace& work);

} // namespace surfadapt
