#pragma once

#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

struct FeatureOptions
{
  /// In radians; 0 ignores angles, and seeks no faces.
  double angle = Radians(45);
  /// Off, the mesh is read by its angles alone, noise and all.
  bool recognizesFaces = true;
  /// Whether voxel steps may be smoothed away.
  bool mayMovePoints = true;
};

/// Finds the faces, curves and corners of a clean mesh: the one reading of it that all filters use.
void FindFeatures(SurfaceMesh& mesh, const FeatureOptions& options, const Execution& execution);

} // namespace surfadapt
