#pragma once

#include "Core/Base/DisjointSets.h"
#include "Core/Base/Execution.h"

namespace surfadapt
{

/// The same for equal positions.
std::uint64_t HashOf(const Vec3& position);

/// For each point, the first with the same finite coordinates.
std::vector<Id> FirstEqualPoints(const std::vector<Vec3>& points, const Execution& execution);

/// Joins the chosen points that are at most `tolerance` apart. Returns whether there were any.
bool JoinNearPoints(const std::vector<Vec3>& points, const std::vector<Id>& chosen,
  double tolerance, DisjointSets& sets);

} // namespace surfadapt
