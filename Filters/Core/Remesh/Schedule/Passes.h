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

/// All the way to sizes that were reduced in a few places.
Id FollowSizes(Workspace& work);

/// The final optimisation.
Id OptimizeQuality(Workspace& work);

/// Splits the edges that are still overlong, and what is still outside the envelope.
Id EnforceBounds(Workspace& work);

/// Traces columns across the layers, and splits the overlong edges that this leaves.
Id LineUp(Workspace& work, const TiltBound& bound, double minimumLength);

// These two are for a workspace with a bound on the tilt.

/// Lays tilted triangles flatter, and mends the lengths and the shapes as far as the bound allows.
Id MendTilted(Workspace& work);

/// Splits the triangles that cannot be laid flat, and the overlong edges.
Id RefineTilted(Workspace& work, double minimumLength);

} // namespace surfadapt
