#pragma once

#include "Core/Remesh/Context/RemeshContext.h"
#include "Core/Remesh/Gate/Refusals.h"

namespace surfadapt
{

struct AdaptationOptions
{
  /// About how many triangles the metric asks for on the mesh to adapt; 0 if unknown.
  double wantedTriangles = 0;
  /// The work stops with an InputError if the mesh grows past this.
  std::int64_t maxTriangles = 0;
};

/// Remeshes to unit edges in the metric (Castro-Diaz and Hecht, "Anisotropic Surface Mesh
/// Generation", INRIA RR-2672, 1995, section 6). What fits the metric already is left alone.
///
/// Where features or the shape forbid unit edges, the result has others and is still valid. Returns
/// the refusals of the last round, which tell why.
Refusals Adapt(WorkMesh& mesh, const RemeshContext& context, const AdaptationOptions& options,
  const Execution& execution);

/// For a mesh that is adapted and scored: follows the sizes around its dirty vertices, and splits
/// what is marked as outside the envelope.
Refusals Readapt(WorkMesh& mesh, const RemeshContext& context, std::int64_t maxTriangles,
  const Execution& execution);

} // namespace surfadapt
