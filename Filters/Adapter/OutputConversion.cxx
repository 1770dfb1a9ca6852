#include "Adapter/OutputConversion.h"

#include "Adapter/ArrayConversion.h"

#include "vtkCellArray.h"
#include "vtkCellData.h"
#include "vtkIdTypeArray.h"
#include "vtkNew.h"
#include "vtkPointData.h"

namespace surfadapt
{
namespace
{

vtkSmartPointer<vtkCellArray> ToCellArray(const api::Cells& cells, const Execution& execution)
{
  const Id count = static_cast<Id>(cells.CellCount());
  const vtkIdType size = cells.connectivity.Components();
  const Id* points = cells.connectivity.Data<Id>();
  const Id* starts = cells.offsets.TupleCount() > 0 ? cells.offsets.Data<Id>() : nullptr;
  const auto startOf = [&](Id cell) { return starts != nullptr ? starts[cell] : cell * size; };
  vtkNew<vtkIdTypeArray> offsets;
  vtkNew<vtkIdTypeArray> connectivity;
  offsets->SetNumberOfValues(count + 1);
  connectivity->SetNumberOfValues(startOf(count));
  offsets->SetValue(0, 0);
  execution.ForEach(count,
    [&](Id cell)
    {
      offsets->SetValue(cell + 1, startOf(cell + 1));
      for (vtkIdType k = startOf(cell); k < startOf(cell + 1); ++k)
      {
        connectivity->SetValue(k, points[k]);
      }
    });
  auto result = vtkSmartPointer<vtkCellArray>::New();
  result->SetData(offsets, connectivity);
  return result;
}

/// The core decides on the scalars, and on new normals. VTK's further attributes follow the array
/// from its origin.
void SetAttributes(int index, api::Attributes attributes, vtkAbstractArray* origin,
  vtkDataSetAttributes* given, vtkDataSetAttributes* target)
{
  for (int attribute = 0; attribute < vtkDataSetAttributes::NUM_ATTRIBUTES; ++attribute)
  {
    const bool isNewNormals = attribute == vtkDataSetAttributes::NORMALS && origin == nullptr &&
      attributes.HasAny(api::attribute::Normals);
    const bool isActive = attribute == vtkDataSetAttributes::SCALARS
      ? attributes.HasAny(api::attribute::Scalars)
      : isNewNormals || (origin != nullptr && given->GetAbstractAttribute(attribute) == origin);
    if (isActive)
    {
      target->SetActiveAttribute(index, attribute);
    }
  }
}

/// The target has the unchanged ones already.
void AddChangedArrays(std::vector<api::Array>& arrays, vtkFieldData* given, vtkFieldData* target)
{
  for (api::Array& array : arrays)
  {
    if (array.content == api::Content::Unchanged)
    {
      continue;
    }
    vtkAbstractArray* origin = nullptr;
    if (array.origin != NoId)
    {
      origin = given->GetAbstractArray(array.origin);
    }
    else
    {
      // An array of the same name must not pass its attributes on.
      target->RemoveArray(array.name.c_str());
    }
    const api::Attributes attributes = array.attributes;
    const int index = target->AddArray(ToVtkArray(std::move(array), origin));
    if (auto* withAttributes = vtkDataSetAttributes::SafeDownCast(target))
    {
      SetAttributes(
        index, attributes, origin, vtkDataSetAttributes::SafeDownCast(given), withAttributes);
    }
  }
}

void AddChangedArrays(api::PolyMesh& mesh, vtkPolyData* given, vtkPolyData* output)
{
  AddChangedArrays(mesh.pointArrays, given->GetPointData(), output->GetPointData());
  AddChangedArrays(mesh.cellArrays, given->GetCellData(), output->GetCellData());
  AddChangedArrays(mesh.fieldArrays, given->GetFieldData(), output->GetFieldData());
}

} // namespace

void WritePolyData(
  api::PolyMesh mesh, vtkPolyData* given, vtkPolyData* output, const Execution& execution)
{
  // ParaView's resampling crashes on a piece that has a list of no points.
  if (mesh.PointCount() > 0)
  {
    vtkNew<vtkPoints> points;
    points->SetData(vtkDataArray::SafeDownCast(ToVtkArray(std::move(mesh.points), nullptr)));
    output->SetPoints(points);
    output->SetVerts(ToCellArray(mesh.vertices, execution));
    output->SetLines(ToCellArray(mesh.lines, execution));
    output->SetPolys(ToCellArray(mesh.polygons, execution));
  }
  output->GetFieldData()->PassData(given->GetFieldData());
  AddChangedArrays(mesh, given, output);
}

std::vector<Block> BlocksOf(
  api::Result result, const std::vector<Block>& given, const Execution& execution)
{
  std::vector<Block> blocks;
  if (result.change == api::MeshChange::Emptied)
  {
    return blocks;
  }
  for (Id b = 0; b < Count(given); ++b)
  {
    const auto output = vtkSmartPointer<vtkPolyData>::New();
    if (result.change == api::MeshChange::Unchanged)
    {
      output->ShallowCopy(given[b].data);
      AddChangedArrays(result.blocks[b], given[b].data, output);
    }
    else
    {
      WritePolyData(std::move(result.blocks[b]), given[b].data, output, execution);
    }
    blocks.push_back({ output, given[b].flatIndex, given[b].name });
  }
  return blocks;
}

} // namespace surfadapt
