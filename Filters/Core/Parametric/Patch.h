#pragma once

#include "Core/Parametric/Region.h"

namespace surfadapt::parametric
{

/// A surface, and the region of it to mesh. The surface has to be finite only there.
struct Patch
{
  /// For a point of the region. Throws InputError if it is not finite.
  Vec3 PointAt(const Vec2& uv) const;
  /// Nothing where the surface is not finite outside the region; inside, throws InputError.
  std::optional<Sample> SampleAt(const Vec2& uv) const;

  const Surface* surface;
  Box domain;
  Region region;
};

/// A rough measure of a patch, from a grid of samples.
struct Survey
{
  explicit Survey(const Patch& patch);

  double area = 0;
  Eigen::AlignedBox3d bounds;
  /// The longest curves along u and along v, over the region's bounds.
  Vec2 widths = Vec2::Zero();
  double longestKeptEdge = 0;
  bool isAllKept = true;
};

} // namespace surfadapt::parametric
