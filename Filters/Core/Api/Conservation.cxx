#include "Core/Api/Conservation.h"

#include "Core/Mesh/TriangleView.h"

namespace surfadapt::api
{

Conservation::Conservation(const InputSurface& input, const SurfaceMesh& from,
  const FilterResult& made, bool hasSinglePoints, const Execution& execution)
  : source(from)
  , isSingle(hasSinglePoints)
{
  for (const std::string& name : made.conservedArrays)
  {
    densities.push_back(input.Values(name, Association::Cells, "ConservedArrays"));
  }
  if (!densities.empty())
  {
    overlaps = FindOverlaps(source, *made.mesh, execution);
  }
}

/// A triangle stands for the cells of other blocks that repeat its own.
Id Conservation::CellIn(Id block, Id sourceTriangle) const
{
  const Id cell = source.sourceCells[sourceTriangle];
  const auto [first, last] = std::equal_range(
    source.duplicates.begin(), source.duplicates.end(), DuplicateCell{ cell, NoId, false });
  const auto copy = std::find_if(first, last,
    [&](const DuplicateCell& any) { return source.cellNumbering.BlockOf(any.copy) == block; });
  return copy == last ? cell : copy->copy;
}

void Conservation::Apply(Id block, const BlockPart& part, const std::vector<Id>& triangles,
  std::vector<Array>& arrays, const Execution& execution) const
{
  const TriangleView mesh{ part.made.mesh->points, part.made.mesh->corners };
  // The integral is to hold for the points as they are stored.
  const auto areaOf = [&](Id t)
  {
    const auto [a, b, c] = mesh[t];
    return AreaVectorOf(isSingle
               ? TriangleCorners{ RoundedToSingle(a), RoundedToSingle(b), RoundedToSingle(c) }
               : mesh[t])
             .norm() /
      2;
  };
  for (Array& array : arrays)
  {
    const auto density = std::find_if(densities.begin(), densities.end(),
      [&](const NamedValues& any) { return any.name == array.name; });
    if (density == densities.end() || array.content == Content::OriginTuples)
    {
      continue;
    }
    const std::vector<double> kept = array.ToDoubles();
    const std::int64_t components = array.Components();
    Array conserved = Array::Generate<double>(array.name, Count(triangles), array.Components(),
      execution,
      [&](Id i, Id c)
      {
        if (triangles[i] == NoId)
        {
          return kept[i * components + c];
        }
        const Id t = part.triangles.empty() ? triangles[i] : part.triangles[triangles[i]];
        double integral = 0;
        for (Id k = overlaps.starts[t]; k < overlaps.starts[t + 1]; ++k)
        {
          integral +=
            overlaps.parts[k].area * (*density)[CellIn(block, overlaps.parts[k].sourceTriangle)][c];
        }
        return integral / areaOf(triangles[i]);
      });
    conserved.origin = array.origin;
    conserved.attributes = array.attributes;
    array = std::move(conserved);
  }
}

} // namespace surfadapt::api
