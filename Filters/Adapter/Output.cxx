#include "Adapter/Output.h"

#include "Adapter/ArrayTransfer.h"
#include "Adapter/OutputMesh.h"
#include "Adapter/Portions.h"
#include "Core/Base/Errors.h"
#include "Core/Surface/Trimming.h"

#include "vtkFieldData.h"
#include "vtkIdList.h"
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

int PointType(const InputSurface& input, const SurfaceMesh& source, const Product& product,
  std::vector<std::string>& warnings, const Execution& execution)
{
  const Team& team = *source.sharing.team;
  const bool isSingle = product.precision == vtkAlgorithm::SINGLE_PRECISION ||
    (product.precision == vtkAlgorithm::DEFAULT_PRECISION && team.Any(input.HasSinglePrecision()));
  if (!isSingle || !team.Any(NeedsDoublePrecision(*product.mesh, execution)))
  {
    return isSingle ? VTK_FLOAT : VTK_DOUBLE;
  }
  if (product.precision == vtkAlgorithm::SINGLE_PRECISION)
  {
    throw InputError(
      "Some triangles are too thin for single precision. Set OutputPointsPrecision to double.");
  }
  warnings.emplace_back(
    "Some triangles are too thin for single precision, so the output's points are double.");
  return VTK_DOUBLE;
}

/// `triangleCells` is empty if they are those of the source triangles.
void ListCells(const SurfaceMesh& source, const PlacedMesh& placed,
  const std::vector<Id>& triangleCells, Id firstCell, vtkIdList* cells)
{
  cells->SetNumberOfIds(
    Count(placed.markers) + Count(placed.segments) + Count(placed.sourceTriangles));
  const auto cellOf = [firstCell](const auto& item) { return item.cell - firstCell; };
  auto* next = std::transform(placed.markers.begin(), placed.markers.end(), cells->begin(), cellOf);
  next = std::transform(placed.segments.begin(), placed.segments.end(), next, cellOf);
  for (Id t = 0; t < Count(placed.sourceTriangles); ++t)
  {
    next[t] =
      (triangleCells.empty() ? source.sourceCells[placed.sourceTriangles[t]] : triangleCells[t]) -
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
    product.mesh = PlacedOnItself(source);
  }
  const int pointType = PointType(input, source, product, warnings, execution);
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
  };
  if (blocks.size() == 1 && source.sharing.IsWhole())
  {
    write(0, product, {});
    return blocks;
  }
  const std::vector<Id>& under = product.mesh->sourceTriangles;
  const std::vector<Id> own = execution.Select(
    Count(under), [&](Id t) { return !product.hasHalo || source.sharing.OwnsTriangle(under[t]); });
  if (!source.sharing.IsWhole())
  {
    TrimFeatures(*product.mesh, own, *source.sharing.team);
  }
  Portions portions(source, product, own, Count(blocks));
  for (Id b = 0; b < Count(blocks); ++b)
  {
    std::vector<Id> triangleCells;
    const Product part = portions.Of(b, triangleCells);
    write(b, part, triangleCells);
  }
  return blocks;
}

} // namespace surfadapt
