#include "Adapter/ArrayValues.h"

#include "vtkArrayDispatch.h"
#include "vtkDataArrayRange.h"

namespace surfadapt
{

void CopyValues(vtkDataArray* array, vtkIdType tuples, double* target)
{
  const auto read = [&](auto* typed)
  {
    const auto values = vtk::DataArrayValueRange(typed, 0, tuples * typed->GetNumberOfComponents());
    std::copy(values.cbegin(), values.cend(), target);
  };
  if (!vtkArrayDispatch::DispatchByValueType<vtkArrayDispatch::Reals>::Execute(array, read))
  {
    read(array);
  }
}

std::vector<double> ValuesOf(vtkDataArray* array)
{
  std::vector<double> values(array->GetNumberOfValues());
  CopyValues(array, array->GetNumberOfTuples(), values.data());
  return values;
}

std::vector<Vec3> VectorsOf(vtkDataArray* array)
{
  static_assert(sizeof(Vec3) == 3 * sizeof(double));
  std::vector<Vec3> vectors(array->GetNumberOfTuples());
  if (!vectors.empty())
  {
    CopyValues(array, array->GetNumberOfTuples(), vectors[0].data());
  }
  return vectors;
}

bool IsNonZero(vtkDataArray* array, vtkIdType tuple)
{
  for (int c = 0; c < array->GetNumberOfComponents(); ++c)
  {
    if (array->GetComponent(tuple, c) != 0)
    {
      return true;
    }
  }
  return false;
}

} // namespace surfadapt
