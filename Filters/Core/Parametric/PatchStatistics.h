#pragma once

#include "Core/Parametric/Patch.h"

namespace surfadapt::parametric
{

/// A rough measure of a patch, from a grid of samples.
struct PatchStatistics
{
  /// Throws InputError where the surface is not finite.
  explicit PatchStatistics(const Patch& patch);

  double area = 0;
  Eigen::AlignedBox3d bounds;
  /// The longest curves along u and along v, over the region's bounds.
  Vec2 widths = Vec2::Zero();
  double longestKeptEdge = 0;
  bool isAllKept = true;
};

} // namespace surfadapt::parametric
