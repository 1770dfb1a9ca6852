#include "Adapter/OutputMesh.h"

#include "Core/Base/Errors.h"

#include "vtkAlgorithm.h"
#include "vtkCellArray.h"
#include "vtkDoubleArray.h"
#include "vtkFloatArray.h"
#include "vtkIdTypeArray.h"
#include "vtkNew.h"
#include "vtkPolyData.h"

namespace surfadapt
{
namespace
{

template <typename Array>
void WritePoints(const std::vector<Vec3>& points, vtkPolyData* output, const Execution& execution)
{
  using Value = typename Array::ValueType;
  vtkNew<Array> coordinates;
  coordinates->SetNumberOfComponents(3);
  coordinates->SetNumberOfTuples(Count(points));
  execution.ForEach(Count(points),
    [&](Id p) { coordinates->SetTypedTuple(p, points[p].cast<Value>().eval().data()); });
  vtkNew<vtkPoints> holder;
  holder->SetData(coordinates);
  output->SetPoints(holder);
}

template <typename PointOf>
vtkSmartPointer<vtkCellArray> MakeCells(
  Id count, Id size, PointOf&& pointOf, const Execution& execution)
{
  vtkNew<vtkIdTypeArray> offsets;
  vtkNew<vtkIdTypeArray> connectivity;
  offsets->SetNumberOfValues(count + 1);
  connectivity->SetNumberOfValues(static_cast<vtkIdType>(count) * size);
  offsets->SetValue(0, 0);
  execution.ForEach(count,
    [&](Id cell)
    {
      offsets->SetValue(cell + 1, static_cast<vtkIdType>(cell + 1) * size);
      for (Id k = 0; k < size; ++k)
      {
        connectivity->SetValue(static_cast<vtkIdType>(cell) * size + k, pointOf(cell, k));
      }
    });
  auto cells = vtkSmartPointer<vtkCellArray>::New();
  cells->SetData(offsets, connectivity);
  return cells;
}

bool NeedsDoublePrecision(const MappedMesh& mapped, const Execution& execution)
{
  const auto isSpoilt = [&](Id triangle)
  {
    const Vec3& a = mapped.points[mapped.corners[3 * triangle]];
    const Vec3& b = mapped.points[mapped.corners[3 * triangle + 1]];
    const Vec3& c = mapped.points[mapped.corners[3 * triangle + 2]];
    const Eigen::Vector3f origin = a.cast<float>();
    const Vec3 second = (b.cast<float>() - origin).cast<double>();
    const Vec3 third = (c.cast<float>() - origin).cast<double>();
    const Vec3 exact = (b - a).cross(c - a);
    return !((second.cross(third) - exact).squaredNorm() <= 0.25 * exact.squaredNorm());
  };
  return !execution.Select(Count(mapped.corners) / 3, isSpoilt).empty();
}

} // namespace

int ChoosePointType(const MappedMesh& mapped, int precision, bool isInputSingle,
  std::vector<std::string>& warnings, const Communicator& communicator, const Execution& execution)
{
  const bool isSingle = precision == vtkAlgorithm::SINGLE_PRECISION ||
    (precision == vtkAlgorithm::DEFAULT_PRECISION && communicator.Any(isInputSingle));
  if (!isSingle || !communicator.Any(NeedsDoublePrecision(mapped, execution)))
  {
    return isSingle ? VTK_FLOAT : VTK_DOUBLE;
  }
  if (precision == vtkAlgorithm::SINGLE_PRECISION)
  {
    throw InputError(
      "Some triangles are too thin for single precision. Set OutputPointsPrecision to double.");
  }
  warnings.emplace_back(
    "Some triangles are too thin for single precision, so the output's points are double.");
  return VTK_DOUBLE;
}

void WriteMesh(
  const MappedMesh& mapped, int pointType, vtkPolyData* output, const Execution& execution)
{
  // ParaView's resampling crashes on a piece that has a list of no points.
  if (mapped.points.empty())
  {
    return;
  }
  if (pointType == VTK_FLOAT)
  {
    WritePoints<vtkFloatArray>(mapped.points, output, execution);
  }
  else
  {
    WritePoints<vtkDoubleArray>(mapped.points, output, execution);
  }
  output->SetVerts(MakeCells(
    Count(mapped.vertexCells), 1, [&](Id i, Id) { return mapped.vertexCells[i].point; },
    execution));
  output->SetLines(MakeCells(
    Count(mapped.segments), 2,
    [&](Id i, Id k) { return k == 0 ? mapped.segments[i].from : mapped.segments[i].to; },
    execution));
  output->SetPolys(MakeCells(
    Count(mapped.corners) / 3, 3, [&](Id i, Id k) { return mapped.corners[3 * i + k]; },
    execution));
}

} // namespace surfadapt
