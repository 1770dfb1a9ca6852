#include "Adapter/InputSurface.h"

#include "Adapter/Cells.h"
#include "Core/Base/Errors.h"

#include "vtkArrayDispatch.h"
#include "vtkCellData.h"
#include "vtkDataArrayRange.h"
#include "vtkDataSetSurfaceFilter.h"
#include "vtkIdTypeArray.h"
#include "vtkNew.h"
#include "vtkPointData.h"

#include <map>

namespace surfadapt
{
namespace
{

void CheckLengths(vtkDataSetAttributes* arrays, vtkIdType count, const char* entities)
{
  for (int i = 0; i < arrays->GetNumberOfArrays(); ++i)
  {
    vtkAbstractArray* array = arrays->GetAbstractArray(i);
    if (array->GetNumberOfTuples() < count)
    {
      throw InputError("The array \"", array->GetName() != nullptr ? array->GetName() : "",
        "\" has ", array->GetNumberOfTuples(), " tuples for ", count, " ", entities,
        ". Fill it or remove it.");
    }
  }
}

[[noreturn]] void ThrowMissing(
  const std::string& name, const char* property, bool wantsPoints, bool isOnOther)
{
  const char* kind = wantsPoints ? "point" : "cell";
  const char* converter = wantsPoints ? "Cell Data to Point Data" : "Point Data to Cell Data";
  if (isOnOther)
  {
    throw InputError("The array \"", name, "\" is not a ", kind, " array, as ", property,
      " needs. Convert it first with ", converter, ".");
  }
  throw InputError("The input has no ", kind, " array \"", name, "\". Set ", property,
    " to one that it has, or to None.");
}

/// Numbers the distinct tuples of an array of any type.
std::vector<Id> LabelsOf(vtkAbstractArray* array, vtkIdType count)
{
  const int components = array->GetNumberOfComponents();
  std::map<std::vector<vtkVariant>, Id> labelOfTuple;
  std::vector<vtkVariant> tuple(components);
  std::vector<Id> labels(count);
  for (vtkIdType cell = 0; cell < count; ++cell)
  {
    for (int c = 0; c < components; ++c)
    {
      tuple[c] = array->GetVariantValue(cell * components + c);
      if ((tuple[c].IsFloat() || tuple[c].IsDouble()) && std::isnan(tuple[c].ToDouble()))
      {
        throw InputError("The subdomain array \"", array->GetName(), "\" is not a number at cell ",
          cell, ". Give every cell a label.");
      }
    }
    labels[cell] = labelOfTuple.try_emplace(tuple, Count(labelOfTuple)).first->second;
  }
  return labels;
}

template <typename Store>
void ReadValues(vtkDataArray* array, Store&& store)
{
  const auto read = [&](auto* typed)
  {
    std::size_t index = 0;
    for (const auto value : vtk::DataArrayValueRange(typed))
    {
      store(index++, static_cast<double>(value));
    }
  };
  if (!vtkArrayDispatch::DispatchByValueType<vtkArrayDispatch::Reals>::Execute(array, read))
  {
    read(array);
  }
}

} // namespace

InputSurface::InputSurface(vtkDataSet* input)
  : data(vtkPolyData::SafeDownCast(input))
{
  CheckLengths(input->GetPointData(), input->GetNumberOfPoints(), "points");
  CheckLengths(input->GetCellData(), input->GetNumberOfCells(), "cells");
  if (data == nullptr)
  {
    // On a copy, so that the input's place in its own pipeline stays as it is.
    const auto copy = vtk::TakeSmartPointer(input->NewInstance());
    copy->ShallowCopy(input);
    const char* const numbersName = "SurfAdaptPointNumbers";
    vtkNew<vtkDataSetSurfaceFilter> extractor;
    extractor->SetInputData(copy);
    extractor->PassThroughPointIdsOn();
    extractor->SetOriginalPointIdsName(numbersName);
    extractor->Update();
    data = extractor->GetOutput();
    data->GetFieldData()->PassData(input->GetFieldData());
    auto* numbers = vtkIdTypeArray::SafeDownCast(data->GetPointData()->GetArray(numbersName));
    if (numbers != nullptr && numbers->GetNumberOfTuples() == data->GetNumberOfPoints())
    {
      const auto range = vtk::DataArrayValueRange<1>(numbers);
      pointNumbers.assign(range.begin(), range.end());
    }
    data->GetPointData()->RemoveArray(numbersName);
  }
  if (std::max(data->GetNumberOfPoints(), data->GetNumberOfCells()) > TriangleCapacity)
  {
    throw InputError(
      "The input has more than ", TriangleCapacity, " points or cells. Divide it into parts.");
  }
}

vtkDataArray* InputSurface::PointArray(const std::string& name, const char* property) const
{
  vtkAbstractArray* found = data->GetPointData()->GetAbstractArray(name.c_str());
  if (found == nullptr)
  {
    ThrowMissing(name, property, true, data->GetCellData()->HasArray(name.c_str()) != 0);
  }
  vtkDataArray* numeric = vtkDataArray::SafeDownCast(found);
  if (numeric == nullptr)
  {
    throw InputError(
      "The array \"", name, "\" does not hold numbers. Set ", property, " to one that does.");
  }
  return numeric;
}

vtkAbstractArray* InputSurface::CellArray(const std::string& name, const char* property) const
{
  vtkAbstractArray* found = data->GetCellData()->GetAbstractArray(name.c_str());
  if (found == nullptr)
  {
    ThrowMissing(name, property, false, data->GetPointData()->HasArray(name.c_str()) != 0);
  }
  return found;
}

TriangleSoup InputSurface::Soup(vtkAbstractArray* subdomains, vtkDataArray* fixedPoints) const
{
  TriangleSoup soup;
  if (data->GetNumberOfPoints() > 0)
  {
    soup.points = VectorsOf(data->GetPoints()->GetData());
    if (data->GetPoints()->GetDataType() == VTK_FLOAT)
    {
      soup.epsilon = std::numeric_limits<float>::epsilon();
    }
  }
  soup.pointNumbers = pointNumbers;
  ReadCells(data,
    subdomains != nullptr ? LabelsOf(subdomains, data->GetNumberOfCells()) : std::vector<Id>(),
    soup);
  for (Id p = 0; fixedPoints != nullptr && p < Count(soup.points); ++p)
  {
    if (IsNonZero(fixedPoints, p))
    {
      soup.fixedPoints.push_back(p);
    }
  }
  return soup;
}

std::vector<double> ValuesOf(vtkDataArray* array)
{
  std::vector<double> values(array->GetNumberOfValues());
  ReadValues(array, [&](std::size_t i, double value) { values[i] = value; });
  return values;
}

std::vector<Vec3> VectorsOf(vtkDataArray* array)
{
  std::vector<Vec3> vectors(array->GetNumberOfTuples());
  ReadValues(
    array, [&](std::size_t i, double value) { vectors[i / 3][static_cast<Id>(i % 3)] = value; });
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
