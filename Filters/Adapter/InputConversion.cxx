#include "Adapter/InputConversion.h"

#include "Adapter/ArrayConversion.h"
#include "Adapter/Polygons.h"
#include "Core/Api/ArrayNames.h"

#include "vtkCellArray.h"
#include "vtkCellData.h"
#include "vtkPointData.h"

namespace surfadapt
{
namespace
{

static_assert(
  AbsentCellFlags == (vtkDataSetAttributes::DUPLICATECELL | vtkDataSetAttributes::HIDDENCELL));

api::Cells ViewOfCells(vtkCellArray* cells)
{
  return { ViewOf(cells->GetConnectivityArray()), ViewOf(cells->GetOffsetsArray()) };
}

std::vector<api::Array> ViewsOfArrays(vtkFieldData* arrays)
{
  auto* withAttributes = vtkDataSetAttributes::SafeDownCast(arrays);
  std::vector<api::Array> views;
  for (int i = 0; i < arrays->GetNumberOfArrays(); ++i)
  {
    vtkAbstractArray* array = arrays->GetAbstractArray(i);
    views.push_back(ViewOf(array));
    if (withAttributes != nullptr)
    {
      views.back().attributes = api::attribute::Scalars.If(array == withAttributes->GetScalars()) |
        api::attribute::Normals.If(array == withAttributes->GetNormals()) |
        api::attribute::GlobalIds.If(array == withAttributes->GetGlobalIds()) |
        api::attribute::Numbering.If(
          array->GetDataType() == VTK_ID_TYPE || array == withAttributes->GetPedigreeIds());
    }
  }
  return views;
}

api::PolyMesh ViewOfBlock(const Block& block)
{
  vtkPolyData* data = block.data;
  api::PolyMesh mesh;
  if (data->GetNumberOfPoints() > 0)
  {
    mesh.points = ViewOf(data->GetPoints()->GetData());
  }
  mesh.vertices = ViewOfCells(data->GetVerts());
  mesh.lines = ViewOfCells(data->GetLines());
  mesh.polygons = ViewOfCells(data->GetPolys());
  mesh.strips = ViewOfCells(data->GetStrips());
  mesh.pointArrays = ViewsOfArrays(data->GetPointData());
  mesh.cellArrays = ViewsOfArrays(data->GetCellData());
  mesh.fieldArrays = ViewsOfArrays(data->GetFieldData());
  mesh.name = block.name;
  mesh.pointNumbers = api::Array::View("", block.pointNumbers.data(), Count(block.pointNumbers));
  mesh.cellNumbers = api::Array::View("", block.cellNumbers.data(), Count(block.cellNumbers));
  return mesh;
}

} // namespace

api::Input InputOf(const std::vector<Block>& blocks)
{
  api::Input input;
  std::transform(blocks.begin(), blocks.end(), std::back_inserter(input.blocks), ViewOfBlock);
  input.triangulate = MakeTriangulator();
  return input;
}

TriangleSoup SoupOf(const std::vector<Block>& blocks)
{
  return api::InputSurface(InputOf(blocks)).Soup();
}

} // namespace surfadapt
