#pragma once

#include "Core/Parametric/Seams.h"
#include "Core/Parametric/SizeField.h"

#include <map>

namespace surfadapt::parametric
{

/// The points on the seams, as each patch sees them.
struct SeamNodes
{
  /// For each side, the shared point at each value of the coordinate that runs along it.
  using Sides = std::array<std::map<double, Id>, 4>;

  std::vector<Sides> ofPatch;
  /// The seams' vertices come first.
  Id count = 0;
};

SeamNodes PlaceSeamNodes(
  const std::vector<Patch>& patches, const Seams& seams, const std::vector<SizeField>& fields);

inline int AxisAlong(int side)
{
  return 1 - side / 2;
}

inline bool IsOnSide(const Box& domain, int side, const Vec2& uv)
{
  return uv[side / 2] == (side % 2 == 0 ? domain.min() : domain.max())[side / 2];
}

} // namespace surfadapt::parametric
