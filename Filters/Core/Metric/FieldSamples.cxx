#include "Core/Metric/FieldSamples.h"

#include "Core/Base/Errors.h"

namespace surfadapt
{

void Validate(const SurfaceMesh& mesh, const Field& field, const Execution& execution)
{
  const std::vector<Id>& tuples = field.isOnCells ? mesh.sourceCells : mesh.sourcePoints;
  const std::vector<Id> bad =
    execution.SelectFrom(tuples, [&](Id tuple) { return !field.array[tuple].allFinite(); });
  if (!bad.empty())
  {
    throw InputError("The field array \"", field.array.name, "\" is not finite at ",
      field.isOnCells ? "cell " : "point ",
      (field.isOnCells ? mesh.cellNumbering : mesh.pointNumbering).NameOfFirst(bad),
      ". Correct the field, or remove the cells there with Threshold.");
  }
}

std::vector<Vec3> SamplePositions(const SurfaceMesh& mesh, const Field& field)
{
  if (!field.isOnCells)
  {
    return {};
  }
  std::vector<Vec3> centres(field.array.TupleCount(), Vec3::Zero());
  std::vector<double> areas(centres.size(), 0.0);
  for (Id t = 0; t < mesh.TriangleCount(); ++t)
  {
    const Id cell = mesh.sourceCells[t];
    const double area = mesh.AreaVector(t).norm();
    areas[cell] += area;
    const Vec3 centre =
      mesh.Position(3 * t) + (mesh.EdgeVector(3 * t) - mesh.EdgeVector(3 * t + 2)) / 3;
    centres[cell] += (centre - centres[cell]) * (area / areas[cell]);
  }
  return centres;
}

const std::vector<FieldSamples::Sample>& FieldSamples::Around(Id sector)
{
  const Id first = mesh.sectors.firstCorner[sector];
  const Vec3& origin = mesh.Position(first);
  const auto always = [](Id) { return true; };
  rings.Start(sector);
  rings.Grow(always);
  if (mesh.Has(first, edge::Curve) || Count(rings.Members()) < 10)
  {
    rings.Grow(always);
  }
  samples.clear();
  if (!centres.empty())
  {
    AddCells(sector, origin);
    return samples;
  }
  samples.push_back({ Vec3::Zero(), mesh.sourcePoints[first] });
  for (const Id other : rings.Members())
  {
    const Id corner = mesh.sectors.firstCorner[other];
    samples.push_back({ mesh.Position(corner) - origin, mesh.sourcePoints[corner] });
  }
  return samples;
}

void FieldSamples::AddCells(Id sector, const Vec3& origin)
{
  cells.clear();
  const auto addAround = [&](Id other)
  {
    mesh.ForEachCorner(mesh.sectors, other,
      [&](Id corner) { cells.push_back(mesh.sourceCells[TriangleOf(corner)]); });
  };
  addAround(sector);
  // Cells lie half a ring further out than their points, but a polygon has only one value.
  constexpr Id Enough = 14;
  for (const Id end : { rings.FirstRingSize(), Count(rings.Members()) })
  {
    for (Id i = 0; i < end; ++i)
    {
      if (!HasHighValence(mesh, mesh.sectors, rings.Members()[i]))
      {
        addAround(rings.Members()[i]);
      }
    }
    SortUnique(cells);
    if (Count(cells) >= Enough && !mesh.Has(mesh.sectors.firstCorner[sector], edge::Curve))
    {
      break;
    }
  }
  for (const Id cell : cells)
  {
    samples.push_back({ centres[cell] - origin, cell });
  }
}

} // namespace surfadapt
