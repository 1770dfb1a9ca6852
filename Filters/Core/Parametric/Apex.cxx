#include "Core/Parametric/Apex.h"

#include "Core/Base/Geometry.h"

namespace surfadapt::parametric
{
namespace
{

/// Bounds on the new edges as multiples of the base. Where the base is far from the wanted size,
/// a few rows of passable triangles get there instead of one row of slivers.
constexpr double ShortestReach = 0.62;
constexpr double LongestReach = 1.8;
/// On a base of many times the size, the height is this multiple of the size, so that the interior
/// still gets the size it was asked to have. It is never under this multiple of the base.
constexpr double GreatestHeight = 1.5;
constexpr double MinHeight = 0.1;
constexpr int MaxNewtonSteps = 8;

} // namespace

Apex FindApex(const PatchJob& job, const Node& a, const Node& b)
{
  const Box& bounds = job.patch.region.Bounds();
  const auto inBounds = [&](const Vec2& uv) -> Vec2
  { return uv.cwiseMax(bounds.min()).cwiseMin(bounds.max()); };
  const Vec2 middle = Between(a.uv, b.uv, 0.5);
  const Vec3 centre = (a.position + b.position) / 2;
  const double length = Distance(a, b);
  const Vec3 along = (b.position - a.position) / length;
  const Tangents metric = job.field.TangentsAt(middle);
  const Vec3 inwards = metric.Normal().cross(metric.MoveFor(b.uv - a.uv)).normalized();
  const Vec2 unitStep = metric.StepFor(inwards);

  const auto reachFor = [&](double size)
  { return std::clamp(size, ShortestReach * length, LongestReach * length); };
  const double halfWay = 0.43 * reachFor((a.size + b.size) / 2);
  const double size = job.field.SizeAt(inBounds(middle + halfWay * unitStep));
  const double height = std::min(std::sqrt(Square(reachFor(size)) - Square(length / 2)),
    std::max(GreatestHeight * size, MinHeight * length));
  const double reach = height / 0.866;

  const double quality =
    4 * height * length / (std::sqrt(3.0) * Square(length) + Square(2 * height) / std::sqrt(3.0));
  Apex apex{ reach, quality, centre + height * inwards, std::nullopt, BoxOf(a.uv, b.uv) };
  Vec2 uv = inBounds(middle + height * unitStep);
  Vec2 best = uv;
  Vec2 step = uv - middle;
  double minMiss = 0.5 * reach;
  double lastMiss = std::numeric_limits<double>::infinity();
  for (int i = 0; i < MaxNewtonSteps && minMiss > 0.01 * reach; ++i)
  {
    const auto sample = Orient2d(a.uv, b.uv, uv) > 0 ? job.patch.SampleAt(uv) : std::nullopt;
    const Vec3 target =
      sample ? Vec3(centre + height * Reject(sample->point - centre, along).normalized()) : centre;
    const double miss = sample ? (target - sample->point).norm() : lastMiss;
    if (!(miss < lastMiss))
    {
      step /= 2;
      uv = inBounds(uv - step);
      continue;
    }
    lastMiss = miss;
    if (miss < minMiss)
    {
      minMiss = miss;
      best = uv;
      apex.target = target;
      apex.node = MakeNode(uv, *sample, job.field);
    }
    step = inBounds(uv + sample->tangents.StepFor(target - sample->point)) - uv;
    uv = inBounds(uv + step);
  }
  const Vec2 margin = reach * metric.UnitReach();
  apex.surroundings.extend(best - margin).extend(best + margin);
  return apex;
}

} // namespace surfadapt::parametric
