#pragma once

#include "Core/Parametric/CurveOnSurface.h"
#include "Core/Parametric/SizeField.h"

namespace surfadapt::parametric
{

/// The fractions, between 0 and 1, that cut a curve into at least `minEdges` edges of about the
/// length sizeAt(fraction).
std::vector<double> Divide(const Patch& patch, const CurveOnSurface& curve,
  const std::function<double(double)>& sizeAt, Id minEdges);

/// The fewest edges round a closed patch, with or without curvature refinement.
constexpr double EdgesRoundTube = 5;

/// Along the segments that will be divided, limits the size by their curvature, and at the seam of
/// an axis that is closed by the patch's girth. A curve shorter than `tolerance` is a point.
void ImposeBoundaryShape(
  const Patch& patch, double tolerance, const std::array<bool, 2>& isClosed, SizeField& field);

} // namespace surfadapt::parametric
