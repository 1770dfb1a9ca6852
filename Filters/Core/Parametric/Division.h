#pragma once

#include "Core/Parametric/SizeField.h"
#include "Core/Parametric/Trace.h"

namespace surfadapt::parametric
{

/// The fractions, between 0 and 1, that cut a trace into at least `fewest` edges of about the
/// length sizeAt(fraction).
std::vector<double> Divide(
  const Patch& patch, const Trace& trace, const std::function<double(double)>& sizeAt, Id fewest);

/// Along the strokes that will be divided, limits the size to the length over which their tangent
/// turns by the greatest normal angle. A curve shorter than `tolerance` is a point.
void ImposeBoundaryCurvature(const Patch& patch, double tolerance, SizeField& field);

} // namespace surfadapt::parametric
