#include "Core/Mesh/SelfIntersections.h"

#include "Core/Base/BoxPairs.h"
#include "Core/Mesh/HeightFields.h"

namespace surfadapt
{
namespace
{

Eigen::AlignedBox3d BoundsOfAll(const TriangleView& mesh, const Execution& execution)
{
  return execution.Reduce(
    Count(mesh.corners), Eigen::AlignedBox3d(),
    [&](Id corner) { return Eigen::AlignedBox3d(mesh.Position(corner)); },
    [](const Eigen::AlignedBox3d& a, const Eigen::AlignedBox3d& b) { return a.merged(b); });
}

/// The triangles of other ranks that reach into this one's box.
std::vector<TriangleCorners> FetchNearTriangles(const TriangleView& mesh,
  const Eigen::AlignedBox3d& own, const Communicator& communicator, const Execution& execution)
{
  // A rank that has no work sends none.
  const auto boxes = communicator.AllToAll(std::vector(communicator.Size(), std::vector{ own }));
  std::vector<std::vector<TriangleCorners>> toEach(communicator.Size());
  for (Id rank = 0; rank < communicator.Size(); ++rank)
  {
    if (rank != communicator.Rank() && !boxes[rank].empty() && boxes[rank][0].intersects(own))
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

} // namespace

SelfIntersections FindSelfIntersections(
  const TriangleView& mesh, const Communicator& communicator, const Execution& execution)
{
  const Id count = mesh.TriangleCount();
  const Eigen::AlignedBox3d bounds = BoundsOfAll(mesh, execution);
  // These are numbered after the own ones, and form one group.
  const std::vector<TriangleCorners> remote =
    FetchNearTriangles(mesh, bounds, communicator, execution);
  const auto triangleOf = [&](Id t) { return t < count ? mesh[t] : remote[t - count]; };
  const std::vector<Id> groups = GroupIntoHeightFields(mesh, execution);
  const double scale = 1 / std::max(bounds.sizes().maxCoeff(), std::numeric_limits<double>::min());
  std::vector<GroupedBox> boxes = execution.Map(count + Count(remote),
    [&](Id t)
    {
      Eigen::AlignedBox3d box = BoundsOf(triangleOf(t));
      box.translate(-bounds.min());
      return GroupedBox{ { (scale * box.min()).cast<float>(), (scale * box.max()).cast<float>() },
        t, t < count ? groups[t] : count };
    });

  std::vector<bool> intersects(count + remote.size(), false);
  // Each pair counts once for each of its triangles that is this rank's.
  double sides = 0;
  std::vector<std::pair<Id, Id>> batch;
  const auto testBatch = [&]
  {
    const auto isHit = [&](Id i)
    { return TrianglesIntersect(triangleOf(batch[i].first), triangleOf(batch[i].second)); };
    for (const Id i : execution.Select(Count(batch), isHit))
    {
      for (const Id t : { batch[i].first, batch[i].second })
      {
        intersects[t] = true;
        sides += t < count ? 1 : 0;
      }
    }
    batch.clear();
  };
  // Keeps the memory in proportion, however many pairs there are.
  constexpr Id BatchSize = 1 << 18;
  ForEachBoxPair(std::move(boxes),
    [&](Id a, Id b)
    {
      batch.emplace_back(a, b);
      if (Count(batch) == BatchSize)
      {
        testBatch();
        execution.Report(0);
      }
      return true;
    });
  testBatch();
  return { execution.Select(count, [&](Id t) { return intersects[t]; }),
    std::llround(communicator.Sum(sides) / 2) };
}

} // namespace surfadapt
