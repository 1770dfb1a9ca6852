#include "Core/Mesh/RemoteTriangles.h"

namespace surfadapt
{

Eigen::AlignedBox3d BoundsOf(const TriangleView& mesh, const Execution& execution)
{
  return execution.Reduce(
    Count(mesh.corners), Eigen::AlignedBox3d(),
    [&](Id corner) { return Eigen::AlignedBox3d(mesh.Position(corner)); },
    [](const Eigen::AlignedBox3d& a, const Eigen::AlignedBox3d& b) { return a.merged(b); });
}

std::vector<TriangleCorners> FetchRemoteTriangles(const TriangleView& mesh,
  const Eigen::AlignedBox3d& box, const Communicator& communicator, const Execution& execution)
{
  // A rank that has no work sends none.
  const auto boxes = communicator.AllToAll(std::vector(communicator.Size(), std::vector{ box }));
  std::vector<std::vector<TriangleCorners>> toEach(communicator.Size());
  for (Id rank = 0; rank < communicator.Size(); ++rank)
  {
    if (rank != communicator.Rank() && !boxes[rank].empty())
    {
      const std::vector<Id> near = execution.Select(
        mesh.TriangleCount(), [&](Id t) { return boxes[rank][0].intersects(BoundsOf(mesh[t])); });
      toEach[rank] = execution.Map(Count(near), [&](Id i) { return mesh[near[i]]; });
    }
  }
  std::vector<TriangleCorners> fetched;
  for (const std::vector<TriangleCorners>& some : communicator.AllToAll(toEach))
  {
    fetched.insert(fetched.end(), some.begin(), some.end());
  }
  return fetched;
}

std::vector<Id> ShareNear(const TriangleView& whole, const TriangleView& own,
  const Communicator& communicator, const Execution& execution)
{
  struct RankBox
  {
    Id rank;
    Eigen::AlignedBox3d box;
  };
  const std::vector<RankBox> boxes =
    communicator.AllGather(std::vector{ RankBox{ communicator.Rank(), BoundsOf(own, execution) } });
  const auto isNearest = [&](Id t)
  {
    const auto isNearer = [&](const RankBox& a, const RankBox& b)
    {
      return a.box.squaredExteriorDistance(whole.Position(3 * t)) <
        b.box.squaredExteriorDistance(whole.Position(3 * t));
    };
    return std::min_element(boxes.begin(), boxes.end(), isNearer)->rank == communicator.Rank();
  };
  return CornersOf(whole.corners, execution.Select(whole.TriangleCount(), isNearest), execution);
}

} // namespace surfadapt
