#include "Core/Surface/PlacedMesh.h"

#include "Core/Surface/Walk.h"

namespace surfadapt
{
namespace
{

Place AlignedPlace(const SurfaceMesh& source, const Place& place, const Vec3& position)
{
  const Vec3 shift = position - FlatPosition(source, place);
  const Vec3 normal = source.AreaVector(place.triangle).normalized();
  const double rounding = 1e-15 * position.lpNorm<1>();
  constexpr double MostLift = 0.5;
  if (place.Weights().maxCoeff() == 1 || shift.norm() <= rounding ||
    std::abs(shift.dot(normal)) > MostLift * shift.norm() + rounding)
  {
    return place;
  }
  const Foot foot = Walk(source, place, position, normal, edge::Curve);
  if (foot.reached || std::abs(shift.dot(normal)) > 1e-3 * shift.norm() + rounding)
  {
    return foot.place;
  }
  // Extrapolating from a sliver would amplify whatever is not linear in the data.
  constexpr double LeastWeight = -4;
  const Vec3 weights = WeightsInPlane(source, foot.place.triangle, position);
  return weights.minCoeff() >= LeastWeight ? Place::Of(foot.place.triangle, weights) : foot.place;
}

} // namespace

void Append(PlacedMesh& mesh, PlacedMesh more)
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
  append(&PlacedMesh::points);
  append(&PlacedMesh::normals);
  append(&PlacedMesh::places);
  append(&PlacedMesh::corners);
  append(&PlacedMesh::sourceTriangles);
  append(&PlacedMesh::segments);
  append(&PlacedMesh::markers);
}

PlacedMesh PlacedOnItself(const SurfaceMesh& mesh)
{
  PlacedMesh placed{ mesh.givenPoints.empty() ? mesh.points : mesh.givenPoints,
    std::vector<Vec3>(mesh.points.size(), Vec3::Zero()), std::vector<Place>(mesh.points.size()),
    mesh.corners, std::vector<Id>(mesh.TriangleCount()), {}, mesh.markers };
  for (Id p = 0; p < Count(mesh.points); ++p)
  {
    placed.places[p] = Place::AtCorner(mesh.fans.firstCorner[p]);
  }
  std::iota(placed.sourceTriangles.begin(), placed.sourceTriangles.end(), 0);
  std::vector<Id> onEdges = mesh.segmentOfEdge;
  SortUnique(onEdges);
  for (const Id segment : onEdges)
  {
    if (segment != NoId)
    {
      placed.segments.push_back(mesh.segments[segment]);
    }
  }
  return placed;
}

void AlignPlaces(const SurfaceMesh& source, PlacedMesh& placed, const Execution& execution)
{
  execution.ForEach(Count(placed.points),
    [&](Id p) { placed.places[p] = AlignedPlace(source, placed.places[p], placed.points[p]); });
}

} // namespace surfadapt
