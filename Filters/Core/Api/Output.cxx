#include "Core/Api/Output.h"

#include "Core/Api/ArrayNames.h"
#include "Core/Api/ArrayTransfer.h"
#include "Core/Api/BlockSplitter.h"
#include "Core/Api/ComputedArrays.h"
#include "Core/Api/Conservation.h"
#include "Core/Api/FeatureDeduplication.h"
#include "Core/Api/KeptPolygons.h"
#include "Core/Api/OutputMesh.h"
#include "Core/Api/Seams.h"
#include "Core/Mesh/TriangleView.h"

namespace surfadapt::api
{
namespace
{

/// Whether the mesh has exactly the block's points and triangles.
bool IsSameMesh(const PolyMesh& block, const SurfaceMesh& mesh, const Execution& execution)
{
  return mesh.sharing.IsWhole() && !mesh.isRepaired && block.PointCount() == Count(mesh.points) &&
    block.strips.CellCount() == 0 && block.polygons.CellCount() == mesh.TriangleCount() &&
    AreTriangles(block.polygons, execution);
}

void MarkUnchanged(std::vector<Array>& arrays)
{
  for (Id i = 0; i < Count(arrays); ++i)
  {
    arrays[i].origin = i;
    arrays[i].content = Content::Unchanged;
  }
}

Result AddToInput(const PolyMesh& block, FilterResult made, const Execution& execution)
{
  Result result{ { block }, MeshChange::Unchanged, std::move(made.warnings) };
  PolyMesh& output = result.blocks[0];
  MarkUnchanged(output.pointArrays);
  MarkUnchanged(output.cellArrays);
  MarkUnchanged(output.fieldArrays);
  AddComputedArrays(made, output, execution);
  return result;
}

/// The block's cell for each vertex cell, segment and triangle.
std::vector<Id> ListCells(
  const SurfaceMesh& source, const BlockPart& part, Id firstCell, const Execution& execution)
{
  const MappedMesh& mapped = *part.made.mesh;
  const Id firstSegment = Count(mapped.vertexCells);
  const Id firstTriangle = firstSegment + Count(mapped.segments);
  const auto cellOf = [&](Id i)
  {
    if (i < firstTriangle)
    {
      return i < firstSegment ? mapped.vertexCells[i].cell : mapped.segments[i - firstSegment].cell;
    }
    const Id t = i - firstTriangle;
    return part.triangleCells.empty() ? source.sourceCells[mapped.sourceTriangles[t]]
                                      : part.triangleCells[t];
  };
  return execution.Map(
    firstTriangle + Count(mapped.sourceTriangles), [&](Id i) { return cellOf(i) - firstCell; });
}

/// One block's output, from its part of the result.
PolyMesh MakeBlock(const InputSurface& input, Id b, const SurfaceMesh& source, BlockPart part,
  const std::string& fixedPoints, ValueType pointType, const Conservation& conservation,
  const Execution& execution)
{
  const PolyMesh& given = input.Blocks()[b];
  const Stencils stencils(input, b, source);
  MappedMesh& mapped = *part.made.mesh;
  SeparateSeams(source, part.made, execution);
  PolyMesh output;
  output.name = given.name;
  output.pointArrays = TransferPointArrays(given, stencils, part.made, fixedPoints, execution);
  std::optional<KeptPolygons> kept;
  if (!given.cellArrays.empty())
  {
    std::vector<Id> cells = ListCells(source, part, input.FirstCell(b), execution);
    const Id first = Count(cells) - Count(mapped.sourceTriangles);
    kept = source.roles.empty()
      ? std::nullopt
      : RestorePolygons(given, stencils, mapped, { cells.begin() + first, cells.end() });
    const auto triangleOf = [&](Id i) { return kept ? kept->triangles[i - first] : i - first; };
    if (kept)
    {
      cells = execution.Map(first + Count(kept->triangles),
        [&](Id i) { return cells[i < first ? i : first + triangleOf(i)]; });
      part.made.ofTriangles = PickValues(part.made.ofTriangles, kept->triangles);
    }
    const std::vector<Id> remade = execution.Map(Count(cells),
      [&](Id i)
      {
        return i >= first && source.IsSelected(mapped.sourceTriangles[triangleOf(i)])
          ? triangleOf(i)
          : NoId;
      });
    const auto normalOf = [&](Id i) -> Vec3
    {
      return remade[i] == NoId
        ? Vec3::Zero()
        : AreaVectorOf(TriangleView{ mapped.points, mapped.corners }[remade[i]]).normalized();
    };
    output.cellArrays = TransferCellArrays(given, cells, normalOf, execution);
    conservation.Apply(b, part, remade, output.cellArrays, execution);
  }
  output.fieldArrays = given.fieldArrays;
  MarkUnchanged(output.fieldArrays);
  MoveMesh(mapped, pointType, output, execution);
  if (kept)
  {
    output.polygons = std::move(kept->cells);
  }
  AddComputedArrays(part.made, output, execution);
  if (!part.made.featureLabelArray.empty())
  {
    AddFeatureLabels(mapped, part.made.featureLabelArray, output);
  }
  return output;
}

} // namespace

Result MakeOutput(const InputSurface& input, const SurfaceMesh& source, FilterResult made,
  const std::string& fixedPoints, const Execution& execution)
{
  const Id blockCount = Count(input.Blocks());
  if (!made.mesh && blockCount == 1 && IsSameMesh(input.Blocks()[0], source, execution))
  {
    return AddToInput(input.Blocks()[0], std::move(made), execution);
  }
  if (!made.mesh)
  {
    made.mesh = MappedOntoItself(source);
  }
  Result result{ {}, MeshChange::Rebuilt, std::move(made.warnings) };
  const ValueType pointType = ChoosePointType(*made.mesh, made.precision,
    input.HasSinglePrecision(), result.warnings, *source.sharing.communicator, execution);
  if (source.sharing.communicator->Any(!source.seamSides.empty()))
  {
    made.summary.push_back({ HasSeamsName, 1, { 1 } });
  }
  const std::string labelArray = made.featureLabelArray;
  const Conservation conservation(input, source, made, pointType == ValueType::Float32, execution);
  const auto addBlock = [&](Id b, BlockPart part)
  {
    result.blocks.push_back(MakeBlock(
      input, b, source, std::move(part), fixedPoints, pointType, conservation, execution));
  };
  if (blockCount == 1 && source.sharing.IsWhole() && labelArray.empty())
  {
    addBlock(0, { std::move(made), {}, {} });
    return result;
  }
  const std::vector<Id>& under = made.mesh->sourceTriangles;
  const std::vector<Id> own = execution.Select(
    Count(under), [&](Id t) { return !made.hasHalo || source.sharing.OwnsTriangle(under[t]); });
  if (!source.sharing.IsWhole())
  {
    DeduplicateFeatures(*made.mesh, own, *source.sharing.communicator);
  }
  BlockSplitter splitter(source, made, labelArray.empty() ? own : std::vector<Id>(), blockCount);
  for (Id b = 0; b < blockCount; ++b)
  {
    addBlock(b, splitter.PartOf(b));
  }
  return result;
}

Result MakeEmptyOutput(const InputSurface& input)
{
  Result result{ {}, MeshChange::Emptied, {} };
  for (const PolyMesh& given : input.Blocks())
  {
    MappedMesh nothing;
    PolyMesh& output = result.blocks.emplace_back();
    output.name = given.name;
    MoveMesh(nothing, ValueType::Float64, output, {});
  }
  return result;
}

} // namespace surfadapt::api
