#pragma once

#include "Core/Base/DisjointSets.h"

namespace surfadapt
{

/// Joins the chosen points that have equal coordinates.
void JoinEqualPoints(
  const std::vector<Vec3>& points, const std::vector<Id>& chosen, DisjointSets& sets);

/// Joins the chosen points that are at most `tolerance` apart. Returns whether there were any.
bool JoinNearPoints(const std::vector<Vec3>& points, const std::vector<Id>& chosen,
  double tolerance, DisjointSets& sets);

} // namespace surfadapt
