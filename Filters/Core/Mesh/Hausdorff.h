#pragma once

#include "Core/Base/Execution.h"
#include "Core/Mesh/TriangleView.h"

#include <optional>

namespace surfadapt
{

/// A point of a triangle that is further than `limit` from all of `target`, if one
/// is found.
///
/// A piece of a triangle is cleared when one triangle of the target is near all its corners, or its
/// centre is nearer by its radius. Else it is halved, until it is small beside the limit or beside
/// the triangle.
std::optional<Vec3> FindPointBeyond(
  const TriangleView& mesh, const TriangleView& target, double limit, const Execution& execution);

} // namespace surfadapt
