#include "Core/Mesh/Hausdorff.h"

#include "Core/Mesh/RemoteTriangles.h"

#include <numeric>
#include <optional>

namespace surfadapt
{
namespace
{

using ConvexPolygon = std::vector<Vec3>;

/// The heights of points over a plane.
struct CuttingPlane
{
  double HeightOf(const Vec3& p) const { return normal.dot(p - origin); }

  Vec3 origin;
  Vec3 normal;
};

/// Adds the two parts of the polygon.
void CutPolygon(
  const ConvexPolygon& polygon, const CuttingPlane& plane, std::vector<ConvexPolygon>& parts)
{
  ConvexPolygon below;
  ConvexPolygon above;
  for (Id i = 0; i < Count(polygon); ++i)
  {
    const Vec3& from = polygon[i];
    const Vec3& to = polygon[(i + 1) % Count(polygon)];
    const double start = plane.HeightOf(from);
    const double finish = plane.HeightOf(to);
    (start > 0 ? above : below).push_back(from);
    if ((start > 0) != (finish > 0))
    {
      above.emplace_back(from + (to - from) * (start / (start - finish)));
      below.push_back(above.back());
    }
  }
  parts.push_back(std::move(above));
  parts.push_back(std::move(below));
}

/// The wall on a side of the triangle that parts the centre from a far corner, by clear margins.
std::optional<CuttingPlane> WallBetween(
  const Triangle& triangle, const Vec3& centre, const Vec3& far, double margin)
{
  for (Id k = 0; k < 3; ++k)
  {
    const Vec3 outward =
      (triangle[(k + 1) % 3] - triangle[k]).cross(triangle.Normal()).normalized();
    const CuttingPlane wall{ triangle[k] + margin * outward, outward };
    if (wall.HeightOf(centre) < -margin && wall.HeightOf(far) > 2 * margin)
    {
      return wall;
    }
  }
  return std::nullopt;
}

std::optional<FarPoint> FurthestBeyond(
  const TriangleView& mesh, Id t, const TriangleSearch& target, double limit)
{
  constexpr double Accuracy = 0.01;
  constexpr double SmallestRadius = 5e-4;
  std::optional<FarPoint> furthest;
  const auto note = [&](const Vec3& p, double distance)
  {
    if (distance > limit)
    {
      furthest = { t, p, distance };
      limit = (1 + Accuracy) * distance;
    }
  };
  const TriangleCorners corners = mesh[t];
  std::vector<ConvexPolygon> open = { { corners.begin(), corners.end() } };
  while (!open.empty() && !std::isinf(limit))
  {
    const ConvexPolygon polygon = std::move(open.back());
    open.pop_back();
    Vec3 centre = polygon[0];
    for (const Vec3& p : polygon)
    {
      centre += (p - polygon[0]) / Count(polygon);
    }
    const NearestSearch::Hit hit = target.Nearest(centre);
    note(centre, hit.distance);
    if (hit.item == NoId)
    {
      break;
    }
    const Triangle nearest = target[hit.item];
    const auto by = [](const auto& measure)
    { return [measure](const Vec3& a, const Vec3& b) { return measure(a) < measure(b); }; };
    const Vec3 outermost = *std::max_element(polygon.begin(), polygon.end(),
      by([&](const Vec3& p) { return (p - centre).squaredNorm(); }));
    const double radius = (outermost - centre).norm();
    const Vec3 far = *std::max_element(polygon.begin(), polygon.end(),
      by([&](const Vec3& p) { return nearest.SquaredDistance(p); }));
    if (nearest.SquaredDistance(far) <= Square(limit))
    {
      continue;
    }
    if (radius < SmallestRadius * limit)
    {
      note(far, std::sqrt(nearest.SquaredDistance(far)));
      continue;
    }
    CutPolygon(polygon,
      WallBetween(nearest, centre, far, std::min(radius, limit) / 8)
        .value_or(CuttingPlane{ centre, outermost - centre }),
      open);
  }
  return furthest;
}

} // namespace

std::vector<FarPoint> FindPointsBeyond(
  const TriangleView& mesh, const TriangleSearch& target, double limit, const Execution& execution)
{
  const std::vector<Id> beyond = execution.Select(
    mesh.TriangleCount(), [&](Id t) { return FurthestBeyond(mesh, t, target, limit).has_value(); });
  return execution.Map(
    Count(beyond), [&](Id i) { return *FurthestBeyond(mesh, beyond[i], target, limit); });
}

std::vector<FarPoint> FindPointsBeyond(const TriangleView& mesh, const TriangleView& target,
  double limit, double reach, const Communicator& communicator, const Execution& execution)
{
  const Eigen::AlignedBox3d box = Widened(BoundsOf(mesh, execution), reach);
  const TriangleSearch search(
    target, FetchRemoteTriangles(target, box, communicator, execution), execution);
  return FindPointsBeyond(mesh, search, limit, execution);
}

} // namespace surfadapt
