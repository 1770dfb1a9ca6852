#include "Core/Parametric/Loops.h"

#include "Core/Base/Errors.h"
#include "Core/Mesh/PointMerging.h"

#include <map>
#include <utility>

namespace surfadapt::parametric
{
namespace
{

using Chain = Loops::Loop;

/// A side that is far from 0 can be more than the tolerance from the nearest float.
bool IsAtSide(double coordinate, double side, double range)
{
  const double distance = std::abs(coordinate - side);
  const bool isItsFloat =
    std::abs(side) <= std::numeric_limits<float>::max() && coordinate == static_cast<float>(side);
  return distance <= (isItsFloat ? 1e-3 : SnapTolerance) * range;
}

Vec2 SnapToDomain(Vec2 uv, const Box& domain, std::int64_t label)
{
  if (!uv.allFinite())
  {
    throw InputError("The Boundary's cell ", label, " has a point that is not finite, ",
      Describe(uv), ". Give it finite coordinates.");
  }
  for (int axis = 0; axis < 2; ++axis)
  {
    for (const double side : { domain.min()[axis], domain.max()[axis] })
    {
      if (IsAtSide(uv[axis], side, domain.sizes()[axis]))
      {
        uv[axis] = side;
      }
    }
  }
  if (!domain.contains(uv))
  {
    throw InputError("The Boundary's cell ", label, " leaves the domain at ", Describe(uv),
      std::setprecision(MessageDigits), ". Keep u within [", domain.min().x(), ", ",
      domain.max().x(), "] and v within [", domain.min().y(), ", ", domain.max().y(), "].");
  }
  return uv;
}

/// The ends at which an odd number of chains stop.
std::vector<Id> LooseEnds(const std::vector<Chain>& chains, DisjointSets& same)
{
  std::map<Id, bool> isLoose;
  for (const Chain& chain : chains)
  {
    isLoose[same.Find(chain.points.front())] ^= true;
    isLoose[same.Find(chain.points.back())] ^= true;
  }
  std::vector<Id> ends;
  for (const auto& [end, isOdd] : isLoose)
  {
    if (isOdd)
    {
      ends.push_back(end);
    }
  }
  return ends;
}

/// As fractions of the domain.
std::vector<Vec3> Scaled(const std::vector<Vec2>& points, const Box& domain)
{
  std::vector<Vec3> scaled;
  for (const Vec2& uv : points)
  {
    const Vec2 fraction = (uv - domain.min()).cwiseQuotient(domain.sizes());
    scaled.emplace_back(fraction.x(), fraction.y(), 0);
  }
  return scaled;
}

void MergeRepeatedPoints(
  const std::vector<Vec2>& points, const Box& domain, double tolerance, std::vector<Chain>& chains)
{
  const std::vector<Vec3> scaled = Scaled(points, domain);
  std::vector<Id> used;
  for (const Chain& chain : chains)
  {
    used.insert(used.end(), chain.points.begin(), chain.points.end());
  }
  SortUnique(used);
  DisjointSets same(Count(points));
  JoinNearPoints(scaled, used, tolerance, same);
  JoinNearPoints(scaled, LooseEnds(chains, same), SnapTolerance, same);
  const std::vector<Id> loose = LooseEnds(chains, same);
  for (Chain& chain : chains)
  {
    for (Id& point : chain.points)
    {
      point = same.Find(point);
    }
    for (const Id end : { chain.points.back(), chain.points.front() })
    {
      if (std::binary_search(loose.begin(), loose.end(), end))
      {
        throw InputError("The Boundary's cell ", chain.label, " is open at ", Describe(points[end]),
          ". End each loop at its first point.");
      }
    }
    chain.points.erase(std::unique(chain.points.begin(), chain.points.end()), chain.points.end());
  }
}

/// Every end is shared by an even number of chains, so each walk comes back to its start.
std::vector<Chain> StringTogether(std::vector<Chain> chains)
{
  std::multimap<Id, Id> openChainsAt;
  for (Id i = 0; i < Count(chains); ++i)
  {
    if (chains[i].points.front() != chains[i].points.back())
    {
      openChainsAt.emplace(chains[i].points.front(), i);
      openChainsAt.emplace(chains[i].points.back(), i);
    }
  }
  std::vector<Chain> loops;
  for (Chain& first : chains)
  {
    Chain loop{ std::exchange(first.points, {}), first.label };
    while (!loop.points.empty() && loop.points.front() != loop.points.back())
    {
      const auto entry = openChainsAt.lower_bound(loop.points.back());
      std::vector<Id> next = std::exchange(chains[entry->second].points, {});
      openChainsAt.erase(entry);
      if (!next.empty())
      {
        if (next.front() != loop.points.back())
        {
          std::reverse(next.begin(), next.end());
        }
        loop.points.insert(loop.points.end(), next.begin() + 1, next.end());
      }
    }
    if (loop.points.size() > 1)
    {
      loop.points.pop_back();
      loops.push_back(std::move(loop));
    }
  }
  return loops;
}

/// The mesh cannot grade down to a gap of rounding, and would have a needle there. But a tiny hole
/// or a narrow slit is meant as it is, so the tolerance stays well below every loop's width.
double ToleranceOf(const Loops& all, const Box& domain)
{
  const std::vector<Vec3> scaled = Scaled(all.points, domain);
  double tolerance = SnapTolerance;
  for (const Chain& loop : all.loops)
  {
    double twiceArea = 0;
    double perimeter = 0;
    for (Id i = 0; i < Count(loop.points); ++i)
    {
      const Vec3 from = scaled[loop.points[i]] - scaled[loop.points[0]];
      const Vec3 to = scaled[loop.points[(i + 1) % Count(loop.points)]] - scaled[loop.points[0]];
      twiceArea += from.cross(to).z();
      perimeter += (to - from).norm();
    }
    tolerance = std::min(tolerance, 0.01 * std::abs(twiceArea) / perimeter);
  }
  return std::max(tolerance, RepeatTolerance);
}

} // namespace

Loops CloseLoops(const std::vector<Polyline>& polylines, const Box& domain)
{
  Loops result;
  std::vector<Chain> chains;
  for (const Polyline& polyline : polylines)
  {
    Chain chain{ {}, polyline.label };
    for (const Vec2& uv : polyline.points)
    {
      chain.points.push_back(Count(result.points));
      result.points.push_back(SnapToDomain(uv, domain, polyline.label));
    }
    if (!chain.points.empty())
    {
      chains.push_back(std::move(chain));
    }
  }
  MergeRepeatedPoints(result.points, domain, RepeatTolerance, chains);
  result.loops = StringTogether(std::move(chains));

  result.tolerance = ToleranceOf(result, domain);
  for (Chain& loop : result.loops)
  {
    loop.points.push_back(loop.points.front());
  }
  MergeRepeatedPoints(result.points, domain, result.tolerance, result.loops);
  result.loops = StringTogether(std::move(result.loops));
  return result;
}

} // namespace surfadapt::parametric
