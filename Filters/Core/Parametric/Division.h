#pragma once

#include "Core/Parametric/SizeField.h"
#include "Core/Parametric/Trace.h"

namespace surfadapt::parametric
{

/// The fractions, between 0 and 1, that cut a trace into at least `fewest` edges of about the
/// length sizeAt(fraction).
std::vector<double> Divide(
  const Patch& patch, const Trace& trace, const std::function<double(double)>& sizeAt, Id fewest);

/// The fewest edges round a closed patch, with or without curvature refinement.
constexpr double EdgesRoundTube = 5;

/// Along the strokes that will be divided, limits the size by their curvature, and at the seam of
/// an axis that is closed by the patch's girth. A curve shorter than `tolerance` is a point.
void ImposeBoundaryShape(
  const Patch& patch, double tolerance, const std::array<bool, 2>& isClosed, SizeField& field);

} // namespace surfadapt::parametric
