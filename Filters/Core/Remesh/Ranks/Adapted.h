#pragma once

#include "Core/Mesh/Deviation.h"
#include "Core/Remesh/Gate/Refusals.h"
#include "Core/Surface/MappedMesh.h"

namespace surfadapt
{

/// The worst of one rank's triangles that miss MaximumNormalAngle.
struct TiltedTriangle
{
  double tilt;
  Vec3 centre;
  /// How many miss it.
  Id count;
  /// Ends the warning.
  const char* causeAndCure;
};

/// One rank's result of an adaptation.
struct Adapted
{
  MappedMesh mesh;
  /// See FindOverlongEdge. It has a reason if the gate refused to split one.
  UnsplitEdge overlong;
  /// The triangles that cross others where the input's do not.
  std::vector<Id> crossing = {};
  /// Of MaximumDeviation.
  Excess excess = {};
  /// Where MinimumAngle is missed outside the sharp corners.
  std::optional<Vec3> sliver = {};
  std::optional<TiltedTriangle> tilted = {};
  /// See Remeshed.
  std::vector<double> sides = {};
};

} // namespace surfadapt
