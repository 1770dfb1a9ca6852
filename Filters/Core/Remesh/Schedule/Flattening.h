#pragma once

#include "Core/Remesh/Context/RemeshContext.h"
#include "Core/Remesh/Context/Tilt.h"

namespace surfadapt
{

struct FlatteningOptions
{
  TiltBound bound;
  /// No edge is made shorter for the bound.
  double minimumLength = 0;
  /// The work stops with an InputError if the mesh grows past this.
  std::int64_t maxTriangles = 0;
};

/// Brings the triangles of an adapted mesh within a bound on their tilt: first by columns across
/// the layers, then by small changes, and last by shorter edges.
void Flatten(WorkMesh& mesh, const RemeshContext& context, const FlatteningOptions& options,
  const Execution& execution);

} // namespace surfadapt
