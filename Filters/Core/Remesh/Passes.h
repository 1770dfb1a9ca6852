#pragma once

#include "Core/Remesh/Patch.h"

namespace surfadapt
{

// What one round does to one patch. Each returns how many vertices it added or removed.

/// Half of this is longer than what is collapsed on the way to the metric, and no collapse makes a
/// longer edge. With the bounded number of rounds, that is the guard against cycles (RR-2672,
/// remark 5).
constexpr double LooseLongest = 1.6;

/// One step towards the metric's sizes, which leaves edges up to `longest`.
Id Approach(Patch& patch, double longest);

/// Halves the edges of a mesh that has twice the size, which leaves six triangles at each new
/// vertex.
Id Halve(Patch& patch);

/// Towards unit edges and six triangles at each vertex.
Id Settle(Patch& patch);

/// Splits what still strays from the geometry.
Id Mend(Patch& patch);

/// The final optimisation.
Id Polish(Patch& patch);

} // namespace surfadapt
