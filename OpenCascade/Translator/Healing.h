#pragma once

#include "Translator/Part.h"

namespace surfadapt::occ
{

/// Gives every edge a curve in space and a matching one in each face's (u, v), and every face a
/// closed boundary there. A shape that has all that is left as it is.
void Heal(TopoDS_Shape& shape, Appearances& appearances);

/// The diagonal of the box around a shape's edges.
double DiagonalOf(const TopoDS_Shape& shape);

} // namespace surfadapt::occ
