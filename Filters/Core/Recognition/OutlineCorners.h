#pragma once

#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// Flags the corners that turn by less than the feature angle in the curves on a face that no
/// second face defines, such as the outline of a sheet: there two straight lines meet.
void MarkOutlineCorners(SurfaceMesh& mesh, double featureAngle, const Execution& execution);

} // namespace surfadapt
