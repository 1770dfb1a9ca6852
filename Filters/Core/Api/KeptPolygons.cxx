#include "Core/Api/KeptPolygons.h"

#include "Core/Api/CellReading.h"
#include "Core/Base/Groups.h"

namespace surfadapt::api
{

std::optional<KeptPolygons> RestorePolygons(const PolyMesh& block, const Stencils& stencils,
  const MappedMesh& mapped, const std::vector<Id>& triangleCells)
{
  const SurfaceMesh& source = stencils.Source();
  if (source.roles.empty() || AreTriangles(block.polygons, {}))
  {
    return std::nullopt;
  }
  const auto firstPolygon = static_cast<Id>(block.vertices.CellCount() + block.lines.CellCount());
  const auto polygonOf = [&](Id t)
  {
    const Id polygon = triangleCells[t] - firstPolygon;
    return !source.IsSelected(mapped.sourceTriangles[t]) && polygon < block.polygons.CellCount()
      ? polygon
      : NoId;
  };
  const Groups trianglesOf(
    static_cast<Id>(block.polygons.CellCount()), Count(triangleCells), polygonOf);
  if (trianglesOf.Items().empty())
  {
    return std::nullopt;
  }
  const std::vector<double> given = block.polygons.connectivity.ToDoubles();
  const std::vector<double> starts = block.polygons.offsets.ToDoubles();
  const auto startOf = [&](Id polygon)
  {
    return starts.empty() ? polygon * block.polygons.connectivity.Components()
                          : static_cast<Id>(starts[polygon]);
  };
  // Empty if the cleaning has changed the polygon.
  const auto outlineOf = [&](Id polygon)
  {
    std::vector<Id> outline;
    for (Id k = startOf(polygon); k < startOf(polygon + 1); ++k)
    {
      const Id wanted = stencils.SourcePoint(static_cast<Id>(given[k]));
      for (Id h = 0; wanted != NoId && h < 3 * Count(trianglesOf[polygon]); ++h)
      {
        if (const Id p = mapped.corners[3 * trianglesOf[polygon][h / 3] + h % 3];
            mapped.points[p] == stencils.Position(wanted))
        {
          outline.push_back(p);
          break;
        }
      }
    }
    return Count(outline) == Count(trianglesOf[polygon]) + 2 ? outline : std::vector<Id>();
  };
  KeptPolygons kept;
  std::vector<Id> connectivity;
  std::vector<Id> offsets = { 0 };
  std::vector<bool> isRestored(block.polygons.CellCount(), false);
  for (Id t = 0; t < Count(triangleCells); ++t)
  {
    const Id polygon = polygonOf(t);
    if (polygon != NoId && isRestored[polygon])
    {
      continue;
    }
    std::vector<Id> outline =
      polygon != NoId && t == trianglesOf[polygon][0] ? outlineOf(polygon) : std::vector<Id>();
    if (outline.empty())
    {
      outline.assign(mapped.corners.begin() + 3 * t, mapped.corners.begin() + 3 * t + 3);
    }
    else
    {
      isRestored[polygon] = true;
    }
    connectivity.insert(connectivity.end(), outline.begin(), outline.end());
    offsets.push_back(Count(connectivity));
    kept.triangles.push_back(t);
  }
  kept.cells = { Array::Of("", std::move(connectivity)), Array::Of("", std::move(offsets)) };
  return kept;
}

} // namespace surfadapt::api
