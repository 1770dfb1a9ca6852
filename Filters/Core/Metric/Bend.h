#pragma once

#include "Core/Mesh/Features.h"

namespace surfadapt
{

/// A curve at a point.
struct Bend
{
  Vec3 tangent = Vec3::Zero();
  /// Towards the centre, as long as the curvature.
  Vec3 curvature = Vec3::Zero();
};

/// The circle through a point and its two neighbours, or through further ones if these are near
/// enough for the sag of the curve's longer edges to be taken for a bend. Zero at a corner.
Bend BendAt(const SurfaceMesh& mesh, const CurveEnds& ends, Id p);

} // namespace surfadapt
