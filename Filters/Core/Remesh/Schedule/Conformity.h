#pragma once

#include "Core/Remesh/Context/RemeshContext.h"

namespace surfadapt
{

/// How well a mesh fits its metric already.
enum class Conformity
{
  Poor,
  /// All but a few triangles fit.
  Close,
  /// A remeshing would gain nothing.
  Whole
};

/// If most triangles fit, leaves only the vertices of the others dirty.
Conformity SkipConforming(WorkMesh& mesh, const RemeshContext& context, const Execution& execution);

} // namespace surfadapt
