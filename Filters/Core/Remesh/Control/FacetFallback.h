#pragma once

#include "Core/Remesh/Control/Pins.h"

namespace surfadapt
{

/// Where no sound mesh is found on the smooth surface, the work is redone closer to the triangles
/// that define it, which are sound. That goes in two stages:
///
/// - The surface is flattened onto them, and has creases and tips where they turn too sharply to be
///   smooth, whatever the FeatureAngle.
/// - Their points are pinned and all their bends are creases, so the result lies right on them.
///
/// All ranks make the same calls.
class FacetFallback
{
public:
  /// The mesh has its features, and outlives this.
  FacetFallback(SurfaceMesh& triangles, const Communicator& ranks, double givenAngle)
    : defining(triangles)
    , communicator(ranks)
    , featureAngle(givenAngle)
  {
  }

  /// Whether the surface is to be smooth through a bend, at a corner of the given triangles on any
  /// rank, that is so tight that smaller triangles are unlikely to help.
  bool HasTightBend(const std::vector<Id>& triangles) const;

  /// Takes the next stage at the given triangles, and the last where the result exceeds the
  /// deviation. It changes the features, so the surface has to be built again.
  void Advance(const std::vector<Id>& triangles, const Adapted& result, double deviation,
    const Execution& execution);

  /// See FlattenedSurface; empty while none is.
  const std::vector<bool>& FlatPoints() const { return isFlat; }
  const Pins& PinnedPlaces() const { return pins; }
  /// The user's; but not 0 once there are creases.
  double FeatureAngle() const { return featureAngle; }

private:
  SurfaceMesh& defining;
  const Communicator& communicator;
  double featureAngle;
  std::vector<bool> isFlat;
  Pins pins;
};

} // namespace surfadapt
