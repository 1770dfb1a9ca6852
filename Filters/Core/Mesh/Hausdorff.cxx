#include "Core/Mesh/Hausdorff.h"

#include "Core/Base/NearestSearch.h"
#include "Core/Base/Triangle.h"

namespace surfadapt
{
namespace
{

Triangle TriangleIn(const TriangleView& mesh, Id t)
{
  return { mesh.points[mesh.corners[3 * t]], mesh.points[mesh.corners[3 * t + 1]],
    mesh.points[mesh.corners[3 * t + 2]] };
}

class HausdorffCheck
{
public:
  HausdorffCheck(const TriangleView& mesh, double distance, const Execution& execution)
    : target(mesh)
    , limit(distance)
    , search(execution.Map(Count(mesh.corners) / 3,
        [&](Id t)
        {
          const Triangle triangle = TriangleIn(mesh, t);
          return Eigen::AlignedBox3d(triangle[0]).extend(triangle[1]).extend(triangle[2]);
        }))
  {
  }

  std::optional<Vec3> Inspect(const Triangle& triangle) const
  {
    for (Id k = 0; k < 3; ++k)
    {
      if (Nearest(triangle[k]).item == NoId)
      {
        return triangle[k];
      }
    }
    constexpr Id MaxHalvings = 7;
    return Inspect({ triangle[0], triangle[1], triangle[2] }, MaxHalvings);
  }

private:
  NearestSearch::Hit Nearest(const Vec3& p) const
  {
    return search.Find(
      p, limit, [&](Id t) { return std::sqrt(TriangleIn(target, t).SquaredDistance(p)); });
  }

  std::optional<Vec3> Inspect(std::array<Vec3, 3> corners, Id halvings) const
  {
    const Vec3 centre = corners[0] + (corners[1] - corners[0] + (corners[2] - corners[0])) / 3;
    const NearestSearch::Hit hit = Nearest(centre);
    if (hit.item == NoId)
    {
      return centre;
    }
    const Triangle nearest = TriangleIn(target, hit.item);
    const auto isNear = [&](const Vec3& p)
    {
      return hit.distance + (p - centre).norm() <= limit ||
        nearest.SquaredDistance(p) <= Square(limit);
    };
    if (halvings == 0 || std::all_of(corners.begin(), corners.end(), isNear))
    {
      return std::nullopt;
    }
    const Vec3 lengths((corners[1] - corners[0]).squaredNorm(),
      (corners[2] - corners[1]).squaredNorm(), (corners[0] - corners[2]).squaredNorm());
    Id longest = 0;
    lengths.maxCoeff(&longest);
    std::rotate(corners.begin(), corners.begin() + longest, corners.end());
    const Vec3 middle = (corners[0] + corners[1]) / 2;
    if (!isNear(middle) && Nearest(middle).item == NoId)
    {
      return middle;
    }
    const std::optional<Vec3> beyond = Inspect({ corners[0], middle, corners[2] }, halvings - 1);
    return beyond ? beyond : Inspect({ middle, corners[1], corners[2] }, halvings - 1);
  }

  const TriangleView& target;
  double limit;
  NearestSearch search;
};

} // namespace

std::optional<Vec3> FindPointBeyond(
  const TriangleView& mesh, const TriangleView& target, double limit, const Execution& execution)
{
  const HausdorffCheck check(target, limit, execution);
  const std::vector<Id> violations = execution.Select(
    Count(mesh.corners) / 3, [&](Id t) { return check.Inspect(TriangleIn(mesh, t)).has_value(); });
  return violations.empty() ? std::nullopt : check.Inspect(TriangleIn(mesh, violations[0]));
}

} // namespace surfadapt
