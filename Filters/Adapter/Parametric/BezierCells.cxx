#include "Adapter/Parametric/BezierCells.h"

#include "Adapter/CollectiveCall.h"
#include "Adapter/Parametric/InputCells.h"
#include "Core/Base/Errors.h"
#include "Core/Parametric/BezierQuad.h"

#include "vtkCellData.h"
#include "vtkHigherOrderQuadrilateral.h"
#include "vtkIdList.h"
#include "vtkPointData.h"
#include "vtkPointSet.h"

#if __has_include("vtkCellTypeUtilities.h") // From VTK 9.6 on
#include "vtkCellTypeUtilities.h"
using CellTypeNames = vtkCellTypeUtilities;
#else
#include "vtkCellTypes.h"
using CellTypeNames = vtkCellTypes;
#endif

#include <array>
#include <utility>

namespace surfadapt::parametric
{
namespace
{

/// The attribute, or else the array that has its usual name.
vtkDataArray* AttributeOf(
  vtkDataSetAttributes* arrays, int attribute, vtkIdType tuples, int components)
{
  const char* name = vtkDataSetAttributes::GetAttributeTypeAsString(attribute);
  vtkDataArray* array = arrays->GetAttribute(attribute);
  array = array != nullptr ? array : arrays->GetArray(name);
  if (array != nullptr &&
    (array->GetNumberOfTuples() < tuples || array->GetNumberOfComponents() < components))
  {
    throw InputError("The array \"", name, "\" needs ", tuples, " tuples of ", components,
      " components. Fill it or remove it.");
  }
  return array;
}

std::array<int, 2> DegreesOf(const InputCell& cell)
{
  const auto count = static_cast<double>(cell.points->GetNumberOfIds());
  Vec2 degrees = Vec2::Constant(std::round(std::sqrt(count)) - 1);
  if (vtkDataArray* given = AttributeOf(cell.block->GetCellData(),
        vtkDataSetAttributes::HIGHERORDERDEGREES, cell.block->GetNumberOfCells(), 2))
  {
    degrees =
      Vec2(given->GetComponent(cell.id, 0), given->GetComponent(cell.id, 1)).array().floor();
  }
  if (!(degrees.x() >= 1 && degrees.y() >= 1 && (degrees.x() + 1) * (degrees.y() + 1) == count))
  {
    throw InputError("Cell ", cell.number, " has ", count, " points, which do not fit the degrees ",
      degrees.x(), " and ", degrees.y(),
      ". Give its degrees in the cell array HigherOrderDegrees.");
  }
  return { static_cast<int>(degrees.x()), static_cast<int>(degrees.y()) };
}

/// Appends the cell's number, whether its points are floats, its degrees and its control points.
void PackPatch(const InputCell& cell, std::vector<double>& values)
{
  if (cell.type != VTK_BEZIER_QUADRILATERAL)
  {
    throw InputError("Cell ", cell.number, " is a ",
      CellTypeNames::GetClassNameFromTypeId(cell.type),
      ", not a Bezier quadrilateral. Keep only those with Extract Cells By Type, or use "
      "AnisotropicRemesh for a mesh.");
  }
  const std::array<int, 2> degrees = DegreesOf(cell);
  vtkDataArray* weights = AttributeOf(cell.block->GetPointData(),
    vtkDataSetAttributes::RATIONALWEIGHTS, cell.block->GetNumberOfPoints(), 1);
  auto* pointSet = vtkPointSet::SafeDownCast(cell.block);
  const bool isSingle = pointSet != nullptr && pointSet->GetPoints()->GetDataType() == VTK_FLOAT;
  values.insert(values.end(),
    { static_cast<double>(cell.number), isSingle ? 1.0 : 0.0, 1.0 * degrees[0], 1.0 * degrees[1] });
  for (int j = 0; j <= degrees[1]; ++j)
  {
    for (int i = 0; i <= degrees[0]; ++i)
    {
      const int index = vtkHigherOrderQuadrilateral::PointIndexFromIJK(i, j, degrees.data());
      const Vec3 point = PointOf(cell, index);
      values.insert(values.end(),
        { point.x(), point.y(), point.z(),
          weights != nullptr ? weights->GetComponent(cell.points->GetId(index), 0) : 1 });
    }
  }
}

void Unpack(const std::vector<double>& values, InputSurfaces& input)
{
  const Id firstLabel = input.surfaces.empty() ? 0 : input.surfaces.back().label + 1;
  for (const double* next = values.data(); next != values.data() + values.size();)
  {
    const Id label = firstLabel + static_cast<Id>(*next++);
    const bool isSingle = *next++ != 0;
    input.isSinglePrecision &= isSingle;
    const int degreeU = static_cast<int>(*next++);
    const int degreeV = static_cast<int>(*next++);
    std::vector<Eigen::Vector4d> net((degreeU + 1) * (degreeV + 1));
    for (Eigen::Vector4d& point : net)
    {
      point = Eigen::Vector4d(std::exchange(next, next + 4));
    }
    const double rounding =
      isSingle ? std::numeric_limits<float>::epsilon() : std::numeric_limits<double>::epsilon();
    try
    {
      input.surfaces.push_back(
        { std::make_shared<BezierQuad>(degreeU, degreeV, std::move(net)), {}, label, rounding });
    }
    catch (const InputError& fault)
    {
      throw InputError("Patch ", label, ": ", fault.what());
    }
  }
}

} // namespace

InputSurfaces ReadBezierCells(vtkDataObject* data, const Communicator& communicator)
{
  std::vector<double> own;
  ForEachCell(data, [&](const InputCell& cell) { PackPatch(cell, own); });
  InputSurfaces input;
  input.isSinglePrecision = true;
  for (const std::vector<double>& values : GatherInput(own, communicator))
  {
    Unpack(values, input);
  }
  return input;
}

} // namespace surfadapt::parametric
