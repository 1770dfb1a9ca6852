#pragma once

#include "Core/Mesh/Features.h"

namespace surfadapt
{

/// A curve at a point.
struct CurveCurvature
{
  Vec3 tangent = Vec3::Zero();
  /// Towards the centre, as long as the curvature.
  Vec3 curvature = Vec3::Zero();
};

/// The tightest of the borders between faces at a point, or else the circle that the curve through
/// it follows, which is none at a corner. The points may be off that curve by `noise`.
CurveCurvature CurveCurvatureAt(const SurfaceMesh& mesh, const CurveEnds& ends, Id p, double noise);

} // namespace surfadapt
