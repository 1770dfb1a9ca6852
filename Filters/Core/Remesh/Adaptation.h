#pragma once

#include "Core/Metric/MetricField.h"
#include "Core/Surface/PlacedMesh.h"
#include "Core/Surface/SurfaceModel.h"

namespace surfadapt
{

struct AdaptationOptions
{
  /// No boundary edge is split or removed. The boundary's points must be flagged as fixed.
  bool preserveBoundary = false;
  /// The work stops with an InputError if the mesh grows past this.
  std::int64_t mostTriangles = 0;
};

/// Remeshes a surface to unit edges in a metric (Castro-Diaz and Hecht, "Anisotropic Surface Mesh
/// Generation", INRIA RR-2672, 1995, section 6). Both are over the mesh that the work starts from.
///
/// Where features or the shape forbid unit edges, the result has others and is still valid.
PlacedMesh Adapt(const SurfaceModel& surface, const MetricField& metric,
  const AdaptationOptions& options, const Execution& execution);

} // namespace surfadapt
