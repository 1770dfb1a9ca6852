#pragma once

#include "Core/Remesh/Background.h"
#include "Core/Surface/MappedMesh.h"

namespace surfadapt
{

/// The source mesh, cut open along its curves.
WorkMesh CutOpen(const Background& background, bool preserveBoundary, const Execution& execution);

struct Adapted
{
  MappedMesh mesh;
  /// Whether some triangles are far larger than the metric asks.
  bool isStuck = false;
};

/// Joins the copies of each point again.
Adapted CloseUp(const WorkMesh& mesh, const Background& background, const Execution& execution);

} // namespace surfadapt
