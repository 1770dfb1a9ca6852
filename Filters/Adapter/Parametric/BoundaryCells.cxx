#include "Adapter/Parametric/BoundaryCells.h"

#include "Adapter/CollectiveCall.h"
#include "Adapter/Parametric/InputCells.h"
#include "Core/Base/Errors.h"

#include "vtkCellData.h"
#include "vtkCellType.h"
#include "vtkDataArray.h"
#include "vtkDataSet.h"
#include "vtkIdList.h"

#include <utility>

namespace surfadapt::parametric
{
namespace
{

struct BoundaryCell
{
  Polyline polyline;
  bool isPolygon = false;
  std::optional<double> patch;
};

/// Appends the cell's number, whether it is a polygon, whether it names a patch, that patch, and
/// the count and (u, v) of its points.
void Pack(const InputCell& cell, std::vector<double>& values)
{
  const bool isPolygon =
    cell.type == VTK_POLYGON || cell.type == VTK_TRIANGLE || cell.type == VTK_QUAD;
  if (cell.type == VTK_VERTEX || cell.type == VTK_POLY_VERTEX)
  {
    return;
  }
  if (!isPolygon && cell.type != VTK_LINE && cell.type != VTK_POLY_LINE)
  {
    throw InputError("The Boundary's cell ", cell.number,
      " is neither a line nor a polygon. Give closed polylines whose x and y are u and v.");
  }
  vtkDataArray* patches = cell.block->GetCellData()->GetArray("PatchId");
  if (patches != nullptr && cell.id >= patches->GetNumberOfTuples())
  {
    throw InputError("The Boundary's array PatchId has no value for cell ", cell.number,
      ". Fill it or remove it.");
  }
  const vtkIdType count = cell.points->GetNumberOfIds();
  values.insert(values.end(),
    { static_cast<double>(cell.number), isPolygon ? 1.0 : 0.0, patches != nullptr ? 1.0 : 0.0,
      patches != nullptr ? patches->GetComponent(cell.id, 0) : 0, static_cast<double>(count) });
  for (vtkIdType i = 0; i < count; ++i)
  {
    const Vec3 point = PointOf(cell, i);
    values.insert(values.end(), { point.x(), point.y() });
  }
}

void Unpack(const std::vector<double>& values, std::vector<BoundaryCell>& cells)
{
  const std::int64_t firstLabel = cells.empty() ? 0 : cells.back().polyline.label + 1;
  for (const double* next = values.data(); next != values.data() + values.size();)
  {
    BoundaryCell& cell = cells.emplace_back();
    cell.polyline.label = firstLabel + static_cast<std::int64_t>(next[0]);
    cell.isPolygon = next[1] != 0;
    cell.patch = next[2] != 0 ? std::optional(next[3]) : std::nullopt;
    std::vector<Vec2>& points = cell.polyline.points;
    points.resize(static_cast<std::size_t>(next[4]));
    next += 5;
    for (Vec2& point : points)
    {
      point = Vec2(std::exchange(next, next + 2));
    }
    if (cell.isPolygon && !points.empty())
    {
      points.push_back(points.front());
    }
  }
}

void HandOver(const BoundaryCell& cell, std::vector<TrimmedSurface>& surfaces)
{
  if (!cell.patch)
  {
    for (TrimmedSurface& surface : surfaces)
    {
      surface.boundary.push_back(cell.polyline);
    }
    return;
  }
  const double patch = *cell.patch;
  const auto named = std::partition_point(surfaces.begin(), surfaces.end(),
    [&](const TrimmedSurface& surface) { return surface.label < patch; });
  if (named == surfaces.end() || named->label != patch)
  {
    throw InputError("The Boundary's cell ", cell.polyline.label, " has the PatchId ", patch,
      ", but there is no such patch. Correct it, or remove the array to trim every patch.");
  }
  named->boundary.push_back(cell.polyline);
}

} // namespace

void ReadBoundary(
  vtkDataObject* data, const Communicator& communicator, std::vector<TrimmedSurface>& surfaces)
{
  std::vector<double> own;
  ForEachCell(data, [&](const InputCell& cell) { Pack(cell, own); });
  std::vector<BoundaryCell> cells;
  for (const std::vector<double>& values : GatherInput(own, communicator))
  {
    Unpack(values, cells);
  }
  if (cells.empty())
  {
    throw InputError("The Boundary has no lines. Give closed polylines whose x and y are u and v, "
                     "or disconnect it.");
  }
  // Some sources give a loop both as a line and as a polygon.
  const bool hasLines =
    std::any_of(cells.begin(), cells.end(), [](const BoundaryCell& c) { return !c.isPolygon; });
  for (const BoundaryCell& cell : cells)
  {
    if (cell.isPolygon != hasLines)
    {
      HandOver(cell, surfaces);
    }
  }
}

} // namespace surfadapt::parametric
