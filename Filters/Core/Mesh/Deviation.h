#pragma once

#include "Core/Mesh/SurfaceMesh.h"
#include "Core/Mesh/TriangleView.h"

#include <optional>

namespace surfadapt
{

// How far one rank's own triangles are from a geometry. That is whole on every rank, or divided as
// its Sharing tells. All ranks make the calls.

/// Where a Hausdorff distance is exceeded, either way.
struct Excess
{
  /// This rank's triangles that are too far from the geometry, or nearest to a part of it that is
  /// too far from them.
  std::vector<Id> triangles;
  /// The corners of the geometry's triangles that are in part too far from them, on all ranks.
  std::vector<Vec3> deserted;
  /// One position of either kind, the same on all ranks. None if the distance holds.
  std::optional<Vec3> position;
};

Excess FindExcess(const TriangleView& mesh, const SurfaceMesh& geometry, double limit,
  const Communicator& communicator, const Execution& execution);

struct Deviation
{
  /// The distance of each point from the geometry.
  std::vector<double> ofPoints;
  /// Both ways, and at most a hundredth too small.
  double hausdorffDistance = 0;
};

/// For a geometry that is whole. Distances within `rounding` are not looked into.
Deviation MeasureDeviation(const TriangleView& mesh, const SurfaceMesh& geometry, double rounding,
  const Communicator& communicator, const Execution& execution);

} // namespace surfadapt
