#include "Core/Mesh/SelfIntersections.h"

#include "Core/Base/BoxPairs.h"

#include "Core/Mesh/RemoteTriangles.h"

namespace surfadapt
{

std::vector<Id> FindSuspects(const CutTriangles& mesh, const Execution& execution)
{
  const Id corners = 3 * mesh.cuts * mesh.cuts;
  const Eigen::AlignedBox3d bounds = BoundsOf(mesh.whole, execution);
  const std::vector<Eigen::AlignedBox3f> boxOf = execution.Map(mesh.whole.TriangleCount(),
    [&](Id t)
    {
      Eigen::AlignedBox3d box;
      for (Id corner = t * corners; corner < (t + 1) * corners; ++corner)
      {
        box.extend(mesh.parts.Position(corner));
      }
      return InUnitCube(box, bounds);
    });
  std::vector<Id> suspects = execution.Map(Count(boxOf), [](Id t) { return t; });
  // Most lie along the borders of the groups, and the next round has its borders elsewhere.
  for (Id before = 2 * Count(suspects); !suspects.empty() && 4 * Count(suspects) < 3 * before;)
  {
    before = Count(suspects);
    const std::vector<Id> groups = GroupIntoHeightFields(mesh, suspects, execution);
    std::vector<bool> touches(suspects.size(), false);
    ForEachBoxPair(
      execution.Map(before,
        [&](Id i) {
          return GroupedBox{ boxOf[suspects[i]], i, groups[i] == NoId ? before + i : groups[i] };
        }),
      [&](Id a, Id b)
      {
        touches[a] = touches[b] = true;
        return true;
      });
    const std::vector<Id> left =
      execution.Select(before, [&](Id i) { return touches[i] || groups[i] == NoId; });
    suspects = execution.Map(Count(left), [&](Id i) { return suspects[left[i]]; });
  }
  return suspects;
}

SelfIntersections FindSelfIntersections(
  const TriangleView& mesh, const Communicator& communicator, const Execution& execution)
{
  const Id count = mesh.TriangleCount();
  const Eigen::AlignedBox3d bounds = BoundsOf(mesh, execution);
  // These are numbered after the own ones, and form one group.
  const std::vector<TriangleCorners> remote =
    FetchRemoteTriangles(mesh, bounds, communicator, execution);
  const auto triangleOf = [&](Id t) { return t < count ? mesh[t] : remote[t - count]; };
  const std::vector<Id> groups = GroupIntoHeightFields(mesh, execution);
  std::vector<GroupedBox> boxes = execution.Map(count + Count(remote),
    [&](Id t)
    {
      return GroupedBox{ InUnitCube(BoundsOf(triangleOf(t)), bounds), t,
        t < count ? groups[t] : count };
    });

  std::vector<bool> intersects(count + remote.size(), false);
  std::vector<bool> folds = intersects;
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
    // The triangles of a height field are not steep enough to fold.
    const auto isFold = [&](Id i)
    { return TrianglesFold(triangleOf(batch[i].first), triangleOf(batch[i].second)); };
    for (const Id i : execution.Select(Count(batch), isFold))
    {
      folds[batch[i].first] = folds[batch[i].second] = true;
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
    std::llround(communicator.Sum(sides) / 2),
    execution.Select(count, [&](Id t) { return folds[t]; }) };
}

} // namespace surfadapt
