#include "Core/Mesh/Deviation.h"

#include "Core/Mesh/Hausdorff.h"
#include "Core/Mesh/OwnTriangles.h"
#include "Core/Mesh/RemoteTriangles.h"

namespace surfadapt
{
namespace
{

/// The corners of the geometry's triangles that this rank answers for.
std::vector<Id> ShareOf(const SurfaceMesh& geometry, const TriangleView& mesh,
  const Communicator& communicator, const Execution& execution)
{
  return geometry.sharing.IsWhole()
    ? ShareNear({ geometry.points, geometry.corners }, mesh, communicator, execution)
    : OwnCorners(geometry, execution);
}

double LargestDistance(
  const std::vector<FarPoint>& points, double least, const Communicator& communicator)
{
  for (const FarPoint& point : points)
  {
    least = std::max(least, point.distance);
  }
  return communicator.Max(least);
}

} // namespace

Excess FindExcess(const TriangleView& mesh, const SurfaceMesh& geometry, double limit,
  const Communicator& communicator, const Execution& execution)
{
  const std::vector<Id> corners = ShareOf(geometry, mesh, communicator, execution);
  const TriangleView given{ geometry.points, corners };
  const std::vector<FarPoint> astray =
    FindPointsBeyond(mesh, given, limit, limit, communicator, execution);
  const std::vector<FarPoint> ownDeserted =
    FindPointsBeyond(given, mesh, limit, limit, communicator, execution);
  const std::vector<FarPoint> deserted = communicator.AllGather(ownDeserted);
  Excess excess;
  excess.deserted = communicator.AllGather(execution.Map(
    3 * Count(ownDeserted), [&](Id i) { return given[ownDeserted[i / 3].triangle][i % 3]; }));
  for (const FarPoint& point : astray)
  {
    excess.triangles.push_back(point.triangle);
  }
  if (!deserted.empty())
  {
    const TriangleSearch search(mesh, {}, execution);
    for (const FarPoint& point : deserted)
    {
      // Beyond that, another rank's triangle is nearer.
      if (const Id t = search.Nearest(point.position, 2 * point.distance).item; t != NoId)
      {
        excess.triangles.push_back(t);
      }
    }
    excess.position = deserted[0].position;
  }
  if (const std::optional<Vec3> first =
        communicator.First(astray.empty() ? std::nullopt : std::optional(astray[0].position)))
  {
    excess.position = first;
  }
  return excess;
}

Deviation MeasureDeviation(const TriangleView& mesh, const SurfaceMesh& geometry, double rounding,
  const Communicator& communicator, const Execution& execution)
{
  const TriangleSearch search({ geometry.points, geometry.corners }, {}, execution);
  Deviation deviation{ execution.Map(
    Count(mesh.points), [&](Id p) { return search.Nearest(mesh.points[p]).distance; }) };
  // The larger the distance that is known, the fewer triangles have to be cut.
  const Id stride = 1 + mesh.TriangleCount() / 4096;
  const auto sampled = [&](Id i)
  {
    const Id t = i * stride;
    const auto [a, b, c] = mesh[t];
    return search.Nearest(a + (b - a + (c - a)) / 3).distance;
  };
  const double atPoints = execution.Max(
    Count(mesh.corners), [&](Id corner) { return deviation.ofPoints[mesh.corners[corner]]; });
  double known =
    communicator.Max(std::max(atPoints, execution.Max(mesh.TriangleCount() / stride, sampled)));
  const auto limit = [&] { return std::max(rounding, 1.005 * known); };
  known = LargestDistance(FindPointsBeyond(mesh, search, limit(), execution), known, communicator);

  const std::vector<Id> corners = ShareOf(geometry, mesh, communicator, execution);
  const auto backwards = [&](double reach)
  {
    return LargestDistance(
      FindPointsBeyond({ geometry.points, corners }, mesh, limit(), reach, communicator, execution),
      known, communicator);
  };
  deviation.hausdorffDistance = backwards(limit());
  if (communicator.Size() > 1 && deviation.hausdorffDistance > known)
  {
    // A rank may have lacked the nearest triangle.
    deviation.hausdorffDistance = backwards(deviation.hausdorffDistance);
  }
  return deviation;
}

} // namespace surfadapt
