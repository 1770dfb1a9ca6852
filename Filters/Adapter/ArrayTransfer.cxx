#include "Adapter/ArrayTransfer.h"

#include "Adapter/ArrayValues.h"
#include "Adapter/Arrays.h"

#include "vtkCellData.h"
#include "vtkDoubleArray.h"
#include "vtkIdList.h"
#include "vtkInformation.h"
#include "vtkNew.h"
#include "vtkPointData.h"

namespace surfadapt
{
namespace
{

using Array = vtkSmartPointer<vtkAbstractArray>;

bool IsReal(vtkAbstractArray* array)
{
  return array->GetDataType() == VTK_FLOAT || array->GetDataType() == VTK_DOUBLE;
}

bool IsColour(vtkAbstractArray* array)
{
  const int components = array->GetNumberOfComponents();
  return array->GetDataType() == VTK_UNSIGNED_CHAR && (components == 3 || components == 4);
}

bool IsNamed(vtkAbstractArray* array, const std::string& name)
{
  return array->GetName() != nullptr && name == array->GetName();
}

bool IsNormals(vtkAbstractArray* array, vtkDataSetAttributes* owner)
{
  return IsReal(array) && array->GetNumberOfComponents() == 3 &&
    (array == owner->GetNormals() || IsNamed(array, "Normals"));
}

/// An array with the same name, component names and unit, stored plainly.
Array MakeLike(vtkAbstractArray* model, vtkIdType tuples, int type)
{
  Array array = vtk::TakeSmartPointer(vtkAbstractArray::CreateArray(type));
  array->SetName(model->GetName());
  array->SetNumberOfComponents(model->GetNumberOfComponents());
  array->CopyComponentNames(model);
  // The rest of the information has the cached ranges.
  if (model->HasInformation() && model->GetInformation()->Has(vtkDataArray::UNITS_LABEL()) != 0)
  {
    array->GetInformation()->CopyEntry(model->GetInformation(), vtkDataArray::UNITS_LABEL());
  }
  array->SetNumberOfTuples(tuples);
  return array;
}

Array Pick(vtkAbstractArray* array, vtkIdList* tuples)
{
  Array picked = MakeLike(array, tuples->GetNumberOfIds(), array->GetDataType());
  if (array->IsNumeric() != 0)
  {
    array->GetTuples(tuples, picked);
    return picked;
  }
  // For strings, GetTuples takes no heed of the components.
  for (vtkIdType i = 0; i < tuples->GetNumberOfIds(); ++i)
  {
    picked->SetTuple(i, tuples->GetId(i), array);
  }
  return picked;
}

/// Adds carry(array) for each array to the target, in the same roles.
template <typename Carry>
void CarryAll(vtkDataSetAttributes* given, vtkDataSetAttributes* target, Carry&& carry)
{
  for (int i = 0; i < given->GetNumberOfArrays(); ++i)
  {
    vtkAbstractArray* array = given->GetAbstractArray(i);
    if (array == given->GetGlobalIds() || IsNamed(array, vtkDataSetAttributes::GhostArrayName()))
    {
      continue;
    }
    const int index = target->AddArray(carry(array));
    for (int role = 0; role < vtkDataSetAttributes::NUM_ATTRIBUTES; ++role)
    {
      if (given->GetAbstractAttribute(role) == array)
      {
        target->SetActiveAttribute(index, role);
      }
    }
  }
}

using Stencils = std::vector<Origins::Stencil>;

Array Interpolate(vtkDataArray* array, const Stencils& stencils, const Execution& execution)
{
  const std::vector<double> values = ValuesOf(array);
  const int components = array->GetNumberOfComponents();
  const bool isColour = IsColour(array);
  Array result = MakeLike(array, Count(stencils), array->GetDataType());
  Fill(result, execution,
    [&](Id p, int c)
    {
      const auto valueAt = [&](Id k)
      { return values[static_cast<std::size_t>(stencils[p].points[k]) * components + c]; };
      // As changes from one corner: constants stay exact, and a NaN with no weight stays out.
      double value = valueAt(0);
      for (const Id k : { 1, 2 })
      {
        const double weight = stencils[p].weights[k - 1];
        if (weight != 0 && valueAt(k) != valueAt(0) && std::isfinite(valueAt(0)))
        {
          value += weight * (valueAt(k) - valueAt(0));
        }
      }
      return isColour ? std::clamp(std::round(value), 0.0, 255.0) : value;
    });
  return result;
}

/// The new normals, on the side that the given ones point to. Where there is no new one, the old.
template <typename NormalOf>
Array Normals(
  vtkDataArray* array, vtkIdList* origins, NormalOf&& normalOf, const Execution& execution)
{
  const std::vector<Vec3> given = VectorsOf(array);
  Array result = MakeLike(array, origins->GetNumberOfIds(), array->GetDataType());
  Fill(result, execution,
    [&](Id i, int c)
    {
      const Vec3 normal = normalOf(i);
      const Vec3& old = given[origins->GetId(i)];
      return normal.isZero(0) ? old[c] : normal.dot(old) < 0 ? -normal[c] : normal[c];
    });
  return result;
}

Array FixedPoints(vtkPolyData* block, vtkDataArray* array, const Origins& origins,
  const MappedMesh& mapped, vtkIdList* nearest)
{
  // Of merged points, any one may carry the mark.
  std::unordered_map<Id, Id> marked;
  for (Id p = 0; p < block->GetNumberOfPoints(); ++p)
  {
    if (IsNonZero(array, p))
    {
      marked.emplace(origins.SourcePoint(p), p);
    }
  }
  Array result = Pick(array, nearest);
  vtkDataArray* numbers = vtkDataArray::SafeDownCast(result);
  numbers->Fill(0);
  for (Id p = 0; p < Count(mapped.points); ++p)
  {
    const auto mark = marked.find(origins.SourcePoint(static_cast<Id>(nearest->GetId(p))));
    if (mark != marked.end() && mapped.points[p] == origins.Position(mark->first))
    {
      numbers->SetTuple(p, mark->second, array);
    }
  }
  return result;
}

/// Replaces the array of the same name, whose type and roles it keeps if it can.
void AddArray(const NamedValues& values, vtkIdType firstTuple, vtkFieldData* target)
{
  vtkAbstractArray* old = target->GetAbstractArray(values.name.c_str());
  const bool isAlike =
    old != nullptr && IsReal(old) && old->GetNumberOfComponents() == values.components;
  // Single precision cannot hold a tensor that is much stretched.
  const int realType = isAlike && values.components <= 3 ? old->GetDataType() : VTK_DOUBLE;
  const int type = values.isLabel ? VTK_INT : realType;
  const double missing = values.isLabel ? -1 : std::nan("");
  const Array array =
    isAlike ? MakeLike(old, 0, type) : vtk::TakeSmartPointer(vtkAbstractArray::CreateArray(type));
  array->SetName(values.name.c_str());
  array->SetNumberOfComponents(values.components);
  array->SetNumberOfTuples(firstTuple + values.TupleCount());
  if (!isAlike)
  {
    target->RemoveArray(values.name.c_str());
  }
  Fill(array, {},
    [&](Id tuple, int c)
    { return tuple < firstTuple ? missing : values[tuple - static_cast<Id>(firstTuple)][c]; });
  target->AddArray(array);
}

} // namespace

void TransferPointArrays(vtkPolyData* block, const Origins& origins, const Product& product,
  const char* fixedPoints, vtkPolyData* output, const Execution& execution)
{
  const MappedMesh& mapped = *product.mesh;
  vtkPointData* given = block->GetPointData();
  Stencils stencils;
  vtkNew<vtkIdList> nearest;
  const auto prepare = [&]
  {
    stencils.resize(mapped.points.size());
    nearest->SetNumberOfIds(Count(stencils));
    execution.ForEach(Count(stencils),
      [&](Id p)
      {
        stencils[p] = origins.At(mapped.locations[p]);
        nearest->SetId(p, stencils[p].points[0]);
      });
  };
  CarryAll(given, output->GetPointData(),
    [&](vtkAbstractArray* array)
    {
      if (std::any_of(product.ofPoints.begin(), product.ofPoints.end(),
            [&](const NamedValues& own) { return IsNamed(array, own.name); }))
      {
        // Holds the place, and the roles, for AddArrays.
        return MakeLike(array, 0, array->GetDataType());
      }
      if (stencils.empty())
      {
        prepare();
      }
      vtkDataArray* numbers = vtkDataArray::SafeDownCast(array);
      if (fixedPoints != nullptr && IsNamed(array, fixedPoints))
      {
        return FixedPoints(block, numbers, origins, mapped, nearest);
      }
      if (IsNormals(array, given))
      {
        return Normals(
          numbers, nearest, [&](Id p) { return mapped.normals[p]; }, execution);
      }
      return IsReal(array) || IsColour(array) ? Interpolate(numbers, stencils, execution)
                                              : Pick(array, nearest);
    });
}

void TransferCellArrays(vtkPolyData* block, vtkIdList* cells, const MappedMesh& mapped,
  vtkPolyData* output, const Execution& execution)
{
  const Id firstTriangle = Count(mapped.vertexCells) + Count(mapped.segments);
  const auto normalOf = [&](Id cell) -> Vec3
  {
    if (cell < firstTriangle)
    {
      return Vec3::Zero();
    }
    const Id* p = &mapped.corners[3 * (cell - firstTriangle)];
    return (mapped.points[p[1]] - mapped.points[p[0]])
      .cross(mapped.points[p[2]] - mapped.points[p[0]])
      .normalized();
  };
  CarryAll(block->GetCellData(), output->GetCellData(),
    [&](vtkAbstractArray* array)
    {
      return IsNormals(array, block->GetCellData())
        ? Normals(vtkDataArray::SafeDownCast(array), cells, normalOf, execution)
        : Pick(array, cells);
    });
}

void AddArrays(const Product& product, vtkPolyData* output)
{
  for (const NamedValues& values : product.ofPoints)
  {
    AddArray(values, 0, output->GetPointData());
  }
  for (const NamedValues& values : product.ofTriangles)
  {
    AddArray(
      values, output->GetNumberOfVerts() + output->GetNumberOfLines(), output->GetCellData());
  }
  for (const NamedValues& values : product.summary)
  {
    AddArray(values, 0, output->GetFieldData());
  }
}

} // namespace surfadapt
