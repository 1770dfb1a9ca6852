#include "Core/Surface/MappedMesh.h"

#include "Core/Surface/TriangleWalk.h"

namespace surfadapt
{
BarycentricPoint AlignedLocation(
  const SurfaceMesh& source, const BarycentricPoint& location, const Vec3& position)
{
  const Vec3 shift = position - FlatPosition(source, location);
  const Vec3 normal = source.AreaVector(location.triangle).normalized();
  const double rounding = 1e-15 * position.lpNorm<1>();
  constexpr double MaxLift = 0.5;
  if (location.Weights().maxCoeff() == 1 || shift.norm() <= rounding ||
    std::abs(shift.dot(normal)) > MaxLift * shift.norm() + rounding)
  {
    return location;
  }
  const WalkResult foot = Walk(source, location, position, normal, edge::Curve);
  if (foot.reached || std::abs(shift.dot(normal)) > 1e-3 * shift.norm() + rounding)
  {
    return foot.location;
  }
  // Extrapolating from a sliver would amplify whatever is not linear in the data.
  constexpr double MinWeight = -4;
  const Vec3 weights = WeightsInPlane(source, foot.location.triangle, position);
  return weights.minCoeff() >= MinWeight ? BarycentricPoint::Of(foot.location.triangle, weights)
                                         : foot.location;
}

void TakePoints(const MappedMesh& from, const std::vector<Id>& points, MappedMesh& mesh)
{
  const auto take = [&](auto member) {
    mesh.*member = Execution().Map(Count(points), [&](Id i) { return (from.*member)[points[i]]; });
  };
  take(&MappedMesh::points);
  take(&MappedMesh::normals);
  take(&MappedMesh::locations);
  take(&MappedMesh::curveEdges);
}

void DropUnusedPoints(MappedMesh& mesh)
{
  std::vector<Id> newIds(mesh.points.size(), NoId);
  std::vector<Id> used;
  mesh.ForEachPointId(
    [&](Id& p)
    {
      if (newIds[p] == NoId)
      {
        newIds[p] = Count(used);
        used.push_back(p);
      }
      p = newIds[p];
    });
  TakePoints(mesh, used, mesh);
}

void Append(MappedMesh& mesh, MappedMesh more)
{
  if (mesh.points.empty())
  {
    mesh = std::move(more);
    return;
  }
  more.ForEachPointId([&](Id& p) { p += Count(mesh.points); });
  const auto append = [&](auto member)
  {
    (mesh.*member).reserve((mesh.*member).size() + (more.*member).size());
    (mesh.*member).insert((mesh.*member).end(), (more.*member).begin(), (more.*member).end());
  };
  append(&MappedMesh::points);
  append(&MappedMesh::normals);
  append(&MappedMesh::locations);
  append(&MappedMesh::corners);
  append(&MappedMesh::sourceTriangles);
  append(&MappedMesh::segments);
  append(&MappedMesh::vertexCells);
  append(&MappedMesh::curveEdges);
  append(&MappedMesh::cornerTriangles);
}

MappedMesh MappedOntoItself(const SurfaceMesh& mesh)
{
  MappedMesh mapped{ mesh.givenPoints.empty() ? mesh.points : mesh.givenPoints,
    std::vector<Vec3>(mesh.points.size(), Vec3::Zero()),
    std::vector<BarycentricPoint>(mesh.points.size()), mesh.corners,
    std::vector<Id>(mesh.TriangleCount()), {}, mesh.vertexCells,
    std::vector<Id>(mesh.points.size(), NoId) };
  for (Id p = 0; p < Count(mesh.points); ++p)
  {
    mapped.locations[p] = BarycentricPoint::AtCorner(mesh.fans.firstCorner[p]);
  }
  std::iota(mapped.sourceTriangles.begin(), mapped.sourceTriangles.end(), 0);
  std::vector<Id> onEdges = mesh.segmentOfEdge;
  SortUnique(onEdges);
  for (const Id segment : onEdges)
  {
    if (segment != NoId)
    {
      mapped.segments.push_back(mesh.segments[segment]);
    }
  }
  return mapped;
}

void AlignLocations(const SurfaceMesh& source, MappedMesh& mapped, const Execution& execution)
{
  execution.ForEach(Count(mapped.points),
    [&](Id p)
    { mapped.locations[p] = AlignedLocation(source, mapped.locations[p], mapped.points[p]); });
}

} // namespace surfadapt
