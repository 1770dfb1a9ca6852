#pragma once

#include "Core/Api/Array.h"

#include "vtkAbstractArray.h"
#include "vtkSmartPointer.h"

namespace surfadapt
{

/// The values of an array that outlives the view. No copy is made until one is needed, and none at
/// all of numbers that are stored plainly.
api::Array ViewOf(vtkAbstractArray* array);

/// Takes over an array of a result. `origin` is the input's array that it names as such, or null,
/// and gives it the names of its components, its unit, and its exact type.
vtkSmartPointer<vtkAbstractArray> ToVtkArray(api::Array array, vtkAbstractArray* origin);

} // namespace surfadapt
