#include "Core/Metric/Bend.h"

#include "Core/Base/Geometry.h"
#include "Core/Mesh/Rings.h"

namespace surfadapt
{
namespace
{

std::vector<Id> PathAt(const SurfaceMesh& mesh, const CurveEnds& ends, Id p)
{
  const Id count = Count(ends.AtPoint(p));
  std::vector<Id> path = count < 2 || count > MostRingSize || mesh.PointHas(p, point::Kink)
    ? std::vector<Id>()
    : ends.Foremost(p);
  path.resize(path.size() == 2 ? 2 : 0);
  return path;
}

/// The circle through the origin and two points.
Bend CircleThrough(const Vec3& before, const Vec3& after)
{
  const Vec3 tangent = CircleTangent(before, after);
  return { tangent, 2 * Reject(before / before.squaredNorm(), tangent) };
}

constexpr Id MostSteps = 6;

/// The offsets of the next points along a curve, up to a corner.
std::vector<Vec3> Follow(const SurfaceMesh& mesh, const CurveEnds& ends, Id end)
{
  std::vector<Vec3> offsets = { ends.Chord(end) };
  while (Count(offsets) < MostSteps)
  {
    const Id arrival = CurveEnds::Opposite(end);
    const std::vector<Id> path = PathAt(mesh, ends, ends.Point(arrival));
    if (path.empty() || (path[0] != arrival && path[1] != arrival))
    {
      break;
    }
    end = path[0] == arrival ? path[1] : path[0];
    offsets.emplace_back(offsets.back() + ends.Chord(end));
  }
  return offsets;
}

double LongestStep(const std::vector<Vec3>& offsets)
{
  double longest = offsets[0].norm();
  for (Id i = 1; i < Count(offsets); ++i)
  {
    longest = std::max(longest, (offsets[i] - offsets[i - 1]).norm());
  }
  return longest;
}

} // namespace

Bend BendAt(const SurfaceMesh& mesh, const CurveEnds& ends, Id p)
{
  const std::vector<Id> path = PathAt(mesh, ends, p);
  if (path.empty())
  {
    return {};
  }
  const std::array sides = { Follow(mesh, ends, path[0]), Follow(mesh, ends, path[1]) };
  Bend narrow = CircleThrough(sides[0][0], sides[1][0]);
  const double size = std::max(LongestStep(sides[0]), LongestStep(sides[1]));
  if (sides[0][0].norm() * sides[1][0].norm() > Square(size / 2))
  {
    return narrow;
  }
  std::array<Id, 2> far{};
  for (Id k = 0; k < 2; ++k)
  {
    while (far[k] + 1 < Count(sides[k]) && sides[k][far[k]].norm() < 1.2 * size)
    {
      ++far[k];
    }
    if (sides[k][far[k]].norm() < 0.7 * size)
    {
      return narrow;
    }
  }
  // One long edge on each side, as at a fillet between straight lines, fits any bend.
  if (std::max(sides[0].back().norm(), sides[1].back().norm()) < 1.5 * size)
  {
    return narrow;
  }
  const Bend wide = CircleThrough(sides[0][far[0]], sides[1][far[1]]);
  const double magnitude = wide.curvature.norm();
  const auto isExplained = [&](const Vec3& offset)
  {
    return (Reject(offset, wide.tangent) - wide.curvature * offset.squaredNorm() / 2).norm() <
      0.25 * magnitude * Square(size);
  };
  // Beside a true fillet the curve runs straight on, and leaves the circle.
  const bool isNoise = narrow.curvature.norm() > 1.25 * magnitude && magnitude * size < 0.5 &&
    std::all_of(sides[0].begin(), sides[0].begin() + far[0], isExplained) &&
    std::all_of(sides[1].begin(), sides[1].begin() + far[1], isExplained);
  return isNoise ? wide : narrow;
}

} // namespace surfadapt
