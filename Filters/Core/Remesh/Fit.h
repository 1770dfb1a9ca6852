#pragma once

#include "Core/Remesh/Background.h"

namespace surfadapt
{

enum class Fit
{
  Poor,
  /// All but a few triangles fit.
  Close,
  /// A remeshing would gain nothing.
  Whole
};

/// If most triangles fit, leaves only the vertices of the others due.
Fit SpareWhatFits(WorkMesh& mesh, const Background& background, const Execution& execution);

/// Whether an edge of over four units is left between two vertices that are free to move, with no
/// preserved edge to blame.
bool IsStuck(const WorkMesh& mesh, const Background& background, const Execution& execution);

} // namespace surfadapt
