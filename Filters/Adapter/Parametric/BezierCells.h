#pragma once

#include "Core/Api/ParametricFilter.h"
#include "Core/Base/Communicator.h"

class vtkDataObject;

namespace surfadapt::parametric
{

/// The Bezier quadrilaterals of all ranks, labelled by their cell numbers. Throws InputError for
/// any other cell.
InputSurfaces ReadBezierCells(vtkDataObject* data, const Communicator& communicator);

} // namespace surfadapt::parametric
