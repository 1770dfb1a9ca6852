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

} // namespace surfadapt::parametric
