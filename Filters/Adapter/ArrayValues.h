#pragma once

#include "Core/Base/Types.h"

#include "vtkType.h"

class vtkDataArray;

namespace surfadapt
{

/// Copies all the components of the first tuples to consecutive doubles.
void CopyValues(vtkDataArray* array, vtkIdType tuples, double* target);

/// All the components of all the tuples.
std::vector<double> ValuesOf(vtkDataArray* array);

/// For an array of three components.
std::vector<Vec3> VectorsOf(vtkDataArray* array);

bool IsNonZero(vtkDataArray* array, vtkIdType tuple);

} // namespace surfadapt
