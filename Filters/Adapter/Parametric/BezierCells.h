#pragma once

#include "Adapter/Parametric/InputSurfaces.h"
#include "Adapter/Parametric/Ranks.h"

class vtkDataObject;

namespace surfadapt::parametric
{

/// The Bezier quadrilaterals of all ranks, labelled by their cell numbers. Throws InputError for
/// any other cell.
InputSurfaces ReadBezierCells(vtkDataObject* data, const Ranks& ranks);

} // namespace surfadapt::parametric
