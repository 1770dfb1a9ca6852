#include "Core/Remesh/Control/Pins.h"

#include "Core/Base/NearestSearch.h"

namespace surfadapt
{

void Pins::AddAtExcess(const Adapted& result, double deviation, const Communicator& communicator)
{
  for (const Vec3& position : result.excess.deserted)
  {
    balls.push_back({ position, deviation });
  }
  std::vector<Ball> own;
  for (const Id t : result.excess.triangles)
  {
    const Eigen::AlignedBox3d box =
      BoundsOf(TriangleView{ result.mesh.points, result.mesh.corners }[t]);
    own.push_back({ box.center(), box.diagonal().norm() / 2 + 2 * deviation });
  }
  AddOfAllRanks(own, communicator);
}

void Pins::AddAtTriangles(
  const SurfaceMesh& mesh, const std::vector<Id>& triangles, const Communicator& communicator)
{
  std::vector<Id> points = CornersOf(mesh.corners, triangles, {});
  SortUnique(points);
  AddOfAllRanks(Execution().Map(Count(points),
                  [&](Id i) {
                    return Ball{ mesh.points[points[i]], mesh.resolution };
                  }),
    communicator);
}

void Pins::AddOfAllRanks(const std::vector<Ball>& own, const Communicator& communicator)
{
  const std::vector<Ball> all = communicator.AllGather(own);
  balls.insert(balls.end(), all.begin(), all.end());
}

std::vector<bool> Pins::Find(const std::vector<Vec3>& positions, const Execution& execution) const
{
  const NearestSearch search(execution.Map(Count(balls),
    [&](Id i)
    {
      const Vec3 reach = Vec3::Constant(balls[i].radius);
      return Eigen::AlignedBox3d(balls[i].centre - reach, balls[i].centre + reach);
    }));
  const auto isInBall = [&](Id p)
  {
    const auto distanceTo = [&](Id i)
    { return std::max(0.0, (balls[i].centre - positions[p]).norm() - balls[i].radius); };
    return search.Find(positions[p], 0, distanceTo).item != NoId;
  };
  std::vector<bool> isPinned(positions.size(), false);
  for (const Id p : execution.Select(balls.empty() ? 0 : Count(positions), isInBall))
  {
    isPinned[p] = true;
  }
  return isPinned;
}

void Pins::Apply(WorkMesh& start, const Execution& execution) const
{
  if (balls.empty())
  {
    return;
  }
  const std::vector<bool> isPinned =
    Find(execution.Map(
           Count(start.vertices), [&](Id v) { return start.vertices[VertexId(v)].position; }),
      execution);
  ForEachOf(start.Vertices(), execution,
    [&](VertexId v) { start.vertices[v].flags |= vertex::Pinned.If(isPinned[v.Value()]); });
}

} // namespace surfadapt
