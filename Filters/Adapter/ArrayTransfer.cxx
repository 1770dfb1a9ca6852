#include "Adapter/ArrayTransfer.h"

#include "Adapter/Arrays.h"
#include "Adapter/InputSurface.h"

#include "vtkCellData.h"
#include "vtkDoubleArray.h"
#include "vtkIdList.h"
#include "vtkNew.h"
#include "vtkPointData.h"
#include "vtkUnsignedCharArray.h"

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

/// An array with the same name and component names, stored plainly.
Array MakeLike(vtkAbstractArray* model, vtkIdType tuples, int type)
{
  Array array = vtk::TakeSmartPointer(vtkAbstractArray::CreateArray(type));
  array->SetName(model->GetName());
  array->SetNumberOfComponents(model->GetNumberOfComponents());
  array->CopyComponentNames(model);
  array->SetNumberOfTuples(tuples);
  return array;
}

Array Pick(vtkAbstractArray* array, vtkIdList* tuples)
{
  Array picked = MakeLike(array, tuples->GetNumberOfIds(), array->GetDataType());
  array->GetTuples(tuples, picked);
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

class Transfer
{
public:
  Transfer(const SurfaceMesh& from, const PlacedMesh& to, const Execution& threads)
    : source(from)
    , placed(to)
    , execution(threads)
  {
  }

  void CarryPointData(vtkPointData* given, const SpecialArrays& special, vtkPointData* target) const
  {
    vtkNew<vtkIdList> nearest;
    nearest->SetNumberOfIds(given->GetNumberOfArrays() > 0 ? PointCount() : 0);
    execution.ForEach(static_cast<Id>(nearest->GetNumberOfIds()),
      [&](Id p) { nearest->SetId(p, source.sourcePoints[HeaviestCorner(p)]); });
    CarryAll(given, target,
      [&](vtkAbstractArray* array)
      {
        vtkDataArray* numbers = vtkDataArray::SafeDownCast(array);
        if (special.metric != nullptr && IsNamed(array, special.metric->name))
        {
          return Metric(numbers, *special.metric);
        }
        if (array == special.fixedPoints)
        {
          return FixedPoints(numbers, nearest);
        }
        if (IsNormals(array, given))
        {
          return Normals(numbers, nearest, [&](Id p) { return placed.normals[p]; });
        }
        return IsReal(array) || IsColour(array) ? Interpolate(numbers) : Pick(array, nearest);
      });
  }

  void CarryCellData(vtkCellData* given, vtkCellData* target) const
  {
    if (given->GetNumberOfArrays() == 0)
    {
      return;
    }
    const Id firstTriangle = Count(placed.markers) + Count(placed.segments);
    vtkNew<vtkIdList> cells;
    cells->SetNumberOfIds(firstTriangle + Count(placed.sourceTriangles));
    auto next = std::transform(
      placed.markers.begin(), placed.markers.end(), cells->begin(), std::mem_fn(&Marker::cell));
    next = std::transform(
      placed.segments.begin(), placed.segments.end(), next, std::mem_fn(&Segment::cell));
    std::transform(placed.sourceTriangles.begin(), placed.sourceTriangles.end(), next,
      [&](Id triangle) { return source.sourceCells[triangle]; });
    const auto normalOf = [&](Id cell) -> Vec3
    {
      if (cell < firstTriangle)
      {
        return Vec3::Zero();
      }
      const Id* p = &placed.corners[3 * (cell - firstTriangle)];
      return (placed.points[p[1]] - placed.points[p[0]])
        .cross(placed.points[p[2]] - placed.points[p[0]])
        .normalized();
    };
    CarryAll(given, target,
      [&](vtkAbstractArray* array)
      {
        return IsNormals(array, given) ? Normals(vtkDataArray::SafeDownCast(array), cells, normalOf)
                                       : Pick(array, cells);
      });
  }

private:
  Id PointCount() const { return Count(placed.points); }

  Id HeaviestCorner(Id p) const
  {
    Id k = 0;
    placed.places[p].Weights().maxCoeff(&k);
    return 3 * placed.places[p].triangle + k;
  }

  Array Interpolate(vtkDataArray* array) const
  {
    const std::vector<double> values = ValuesOf(array);
    const int components = array->GetNumberOfComponents();
    const bool isColour = IsColour(array);
    Array result = MakeLike(array, PointCount(), array->GetDataType());
    Fill(result, execution,
      [&](Id p, int c)
      {
        const auto valueAt = [&](Id corner)
        { return values[static_cast<std::size_t>(source.sourcePoints[corner]) * components + c]; };
        const Vec3 weights = placed.places[p].Weights();
        const Id heaviest = HeaviestCorner(p);
        // As changes from one corner: constants stay exact, and a NaN with no weight stays out.
        double value = valueAt(heaviest);
        for (const Id corner : { Next(heaviest), Previous(heaviest) })
        {
          if (weights[corner % 3] != 0 && valueAt(corner) != valueAt(heaviest) &&
            std::isfinite(valueAt(heaviest)))
          {
            value += weights[corner % 3] * (valueAt(corner) - valueAt(heaviest));
          }
        }
        return isColour ? std::clamp(std::round(value), 0.0, 255.0) : value;
      });
    return result;
  }

  /// The new normals, on the side that the given ones point to. Where there is no new one, the old.
  template <typename NormalOf>
  Array Normals(vtkDataArray* array, vtkIdList* origins, NormalOf&& normalOf) const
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

  Array Metric(vtkDataArray* array, const MetricArray& metric) const
  {
    Array result = MakeLike(array, PointCount(), IsReal(array) ? array->GetDataType() : VTK_DOUBLE);
    Fill(result, execution,
      [&](Id p, int c)
      { return metric.values[static_cast<std::size_t>(p) * metric.components + c]; });
    return result;
  }

  Array FixedPoints(vtkDataArray* array, vtkIdList* nearest) const
  {
    // Of merged points, any one may carry the mark.
    std::vector<Id> marked(source.points.size(), NoId);
    for (Id corner = 0; corner < Count(source.corners); ++corner)
    {
      if (source.PointHas(source.corners[corner], point::Fixed) &&
        IsNonZero(array, source.sourcePoints[corner]))
      {
        marked[source.corners[corner]] = source.sourcePoints[corner];
      }
    }
    Array result = Pick(array, nearest);
    vtkDataArray* numbers = vtkDataArray::SafeDownCast(result);
    numbers->Fill(0);
    for (Id p = 0; p < PointCount(); ++p)
    {
      const Id origin = source.corners[HeaviestCorner(p)];
      if (marked[origin] != NoId && placed.points[p] == source.points[origin])
      {
        numbers->SetTuple(p, marked[origin], array);
      }
    }
    return result;
  }

  const SurfaceMesh& source;
  const PlacedMesh& placed;
  const Execution& execution;
};

} // namespace

void TransferArrays(vtkPolyData* input, const SurfaceMesh& source, const PlacedMesh& placed,
  const SpecialArrays& special, vtkPolyData* output, const Execution& execution)
{
  const Transfer transfer(source, placed, execution);
  transfer.CarryPointData(input->GetPointData(), special, output->GetPointData());
  transfer.CarryCellData(input->GetCellData(), output->GetCellData());
  output->GetFieldData()->PassData(input->GetFieldData());
}

} // namespace surfadapt
