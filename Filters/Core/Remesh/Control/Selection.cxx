#include "Core/Remesh/Control/Selection.h"

#include "Core/Base/Errors.h"

namespace surfadapt
{
void MarkSelection(SurfaceMesh& mesh, const NamedValues& selection, const Execution& execution)
{
  mesh.roles.resize(selection.TupleCount());
  std::vector<bool> isTouched(mesh.points.size(), false);
  for (Id corner = 0; corner < Count(mesh.corners); ++corner)
  {
    const Id cell = mesh.sourceCells[TriangleOf(corner)];
    if (selection[cell].hasNaN())
    {
      throw InputError("The SelectionArray \"", selection.name, "\" is not a number at cell ",
        mesh.cellNumbering.Name(cell),
        ". Give it 0 on the cells that are to stay, and 1 on the others.");
    }
    if (selection[cell].isZero(0))
    {
      mesh.roles[cell] |= role::Unselected;
      mesh.pointFlags[mesh.corners[corner]] |= point::Fixed;
    }
    else
    {
      isTouched[mesh.corners[corner]] = true;
    }
  }
  for (const Id corner : execution.Select(Count(mesh.corners),
         [&](Id h) { return isTouched[mesh.corners[h]] && !mesh.IsSelected(TriangleOf(h)); }))
  {
    mesh.roles[mesh.sourceCells[TriangleOf(corner)]] |= role::Required;
  }
}

void AppendRest(const SurfaceMesh& source, MappedMesh& mapped, const Execution& execution)
{
  std::vector<Id> newPoints(source.points.size(), NoId);
  for (const Id p : mapped.corners)
  {
    if (const Id given = PointAt(source, mapped.locations[p]);
        given != NoId && mapped.points[p] == source.points[given])
    {
      newPoints[given] = p;
    }
  }
  const Id firstNew = Count(mapped.points);
  const std::vector<Id> rest = execution.Select(source.TriangleCount(),
    [&](Id t) { return source.IsOfRest(t) && source.sharing.OwnsTriangle(t); });
  std::vector<Id> segments;
  for (const Id t : rest)
  {
    mapped.sourceTriangles.push_back(t);
    for (Id h = 3 * t; h < 3 * t + 3; ++h)
    {
      Id& p = newPoints[source.corners[h]];
      if (p == NoId)
      {
        p = Count(mapped.points);
        mapped.AddPoint(source.Position(h), Vec3::Zero(), BarycentricPoint::AtCorner(h));
      }
      mapped.corners.push_back(p);
      if (!source.seamSides.empty())
      {
        mapped.cornerTriangles.push_back(t);
      }
      bool isOnlyOfRest = source.Has(h, edge::Line);
      ForEachSibling(source.siblings, h,
        [&](Id side) { isOnlyOfRest = isOnlyOfRest && source.IsOfRest(TriangleOf(side)); });
      if (isOnlyOfRest)
      {
        segments.push_back(source.segmentOfEdge[h]);
      }
    }
  }
  SortUnique(segments);
  for (const Id s : segments)
  {
    const Segment& given = source.segments[s];
    mapped.segments.push_back({ newPoints[given.from], newPoints[given.to], given.cell });
  }
  for (const VertexCell& given : source.vertexCells)
  {
    if (newPoints[given.point] >= firstNew)
    {
      mapped.vertexCells.push_back({ newPoints[given.point], given.cell });
    }
  }
}

void KeepUnselectedNormals(const SurfaceMesh& source, MappedMesh& mapped)
{
  for (Id corner = 0; corner < Count(mapped.corners); ++corner)
  {
    if (!source.IsSelected(mapped.sourceTriangles[TriangleOf(corner)]))
    {
      mapped.normals[mapped.corners[corner]].setZero();
    }
  }
}

} // namespace surfadapt
