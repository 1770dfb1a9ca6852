#include "Adapter/Output.h"

#include "Adapter/ArrayTransfer.h"
#include "Adapter/OutputMesh.h"
#include "Adapter/Portions.h"
#include "Core/Surface/FeatureDeduplication.h"

#include "vtkCellData.h"
#include "vtkIdList.h"
#include "vtkIntArray.h"
#include "vtkNew.h"

namespace surfadapt
{
namespace
{

/// Whether the mesh has exactly the data's points and triangles.
bool IsSameMesh(vtkPolyData* data, const SurfaceMesh& mesh)
{
  return mesh.sharing.IsWhole() && data->GetNumberOfPoints() == Count(mesh.points) &&
    data->GetNumberOfStrips() == 0 && data->GetNumberOfPolys() == mesh.TriangleCount() &&
    data->GetPolys()->IsHomogeneous() == 3 && !mesh.isRepaired;
}

void AddLabels(const MappedMesh& mapped, const std::string& name, vtkPolyData* output)
{
  vtkNew<vtkIntArray> labels;
  labels->SetName(name.c_str());
  std::for_each(mapped.vertexCells.begin(), mapped.vertexCells.end(),
    [&](const VertexCell& m) { labels->InsertNextValue(m.label); });
  std::for_each(mapped.segments.begin(), mapped.segments.end(),
    [&](const Segment& s) { labels->InsertNextValue(s.label); });
  output->GetCellData()->SetActiveAttribute(
    output->GetCellData()->AddArray(labels), vtkDataSetAttributes::SCALARS);
}

/// `triangleCells` is empty if they are those of the source triangles.
void ListCells(const SurfaceMesh& source, const MappedMesh& mapped,
  const std::vector<Id>& triangleCells, Id firstCell, vtkIdList* cells)
{
  cells->SetNumberOfIds(
    Count(mapped.vertexCells) + Count(mapped.segments) + Count(mapped.sourceTriangles));
  const auto cellOf = [firstCell](const auto& item) { return item.cell - firstCell; };
  auto* next =
    std::transform(mapped.vertexCells.begin(), mapped.vertexCells.end(), cells->begin(), cellOf);
  next = std::transform(mapped.segments.begin(), mapped.segments.end(), next, cellOf);
  for (Id t = 0; t < Count(mapped.sourceTriangles); ++t)
  {
    next[t] =
      (triangleCells.empty() ? source.sourceCells[mapped.sourceTriangles[t]] : triangleCells[t]) -
      firstCell;
  }
}

} // namespace

std::vector<Block> MakeOutput(const InputSurface& input, const SurfaceMesh& source, Product product,
  const char* fixedPoints, std::vector<std::string>& warnings, const Execution& execution)
{
  std::vector<Block> blocks;
  for (const Block& given : input.Blocks())
  {
    blocks.push_back({ vtkSmartPointer<vtkPolyData>::New(), given.flatIndex, given.name });
  }
  if (!product.mesh && blocks.size() == 1 && IsSameMesh(input.Blocks()[0].data, source))
  {
    blocks[0].data->ShallowCopy(input.Blocks()[0].data);
    AddArrays(product, blocks[0].data);
    return blocks;
  }
  if (!product.mesh)
  {
    product.mesh = MappedOntoItself(source);
  }
  const int pointType = ChoosePointType(*product.mesh, product.precision,
    input.HasSinglePrecision(), warnings, *source.sharing.communicator, execution);
  const auto write = [&](Id b, const Product& part, const std::vector<Id>& triangleCells)
  {
    vtkPolyData* given = input.Blocks()[b].data;
    vtkPolyData* output = blocks[b].data;
    WriteMesh(*part.mesh, pointType, output, execution);
    TransferPointArrays(given, Origins(input, b, source), part, fixedPoints, output, execution);
    if (given->GetAttributesAsFieldData(vtkDataObject::CELL)->GetNumberOfArrays() > 0)
    {
      vtkNew<vtkIdList> cells;
      ListCells(source, *part.mesh, triangleCells, input.FirstCell(b), cells);
      TransferCellArrays(given, cells, *part.mesh, output, execution);
    }
    output->GetFieldData()->PassData(given->GetFieldData());
    AddArrays(part, output);
    if (!product.onlyLabelled.empty())
    {
      AddLabels(*part.mesh, product.onlyLabelled, output);
    }
  };
  if (blocks.size() == 1 && source.sharing.IsWhole() && product.onlyLabelled.empty())
  {
    write(0, product, {});
    return blocks;
  }
  const std::vector<Id>& under = product.mesh->sourceTriangles;
  const std::vector<Id> own = execution.Select(
    Count(under), [&](Id t) { return !product.hasHalo || source.sharing.OwnsTriangle(under[t]); });
  if (!source.sharing.IsWhole())
  {
    DeduplicateFeatures(*product.mesh, own, *source.sharing.communicator);
  }
  Portions portions(
    source, product, product.onlyLabelled.empty() ? own : std::vector<Id>(), Count(blocks));
  for (Id b = 0; b < Count(blocks); ++b)
  {
    std::vector<Id> triangleCells;
    const Product part = portions.Of(b, triangleCells);
    write(b, part, triangleCells);
  }
  return blocks;
}

} // namespace surfadapt
