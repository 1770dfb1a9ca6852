#include "Core/Metric/CurveCurvature.h"

#include "Core/Base/Geometry.h"
#include "Core/Mesh/Rings.h"
#include "Core/Surface/FaceBorderTangents.h"

#include <array>

namespace surfadapt
{
namespace
{

std::vector<Id> PathAt(const SurfaceMesh& mesh, const CurveEnds& ends, Id p)
{
  const Id count = Count(ends.AtPoint(p));
  std::vector<Id> path = count < 2 || count > MaxRingSize || mesh.PointHas(p, point::Kink)
    ? std::vector<Id>()
    : ends.DominantEnds(p);
  path.resize(path.size() == 2 ? 2 : 0);
  return path;
}

/// The circle through the origin and two points.
CurveCurvature CircleThrough(const Vec3& before, const Vec3& after)
{
  const Vec3 tangent = CircleTangent(before, after);
  return { tangent, 2 * Reject(before / before.squaredNorm(), tangent) };
}

constexpr Id MaxCurveSteps = 6;

/// The offsets of the next points along a curve, up to a corner.
std::vector<Vec3> Follow(const SurfaceMesh& mesh, const CurveEnds& ends, Id end)
{
  std::vector<Vec3> offsets = { ends.EdgeVector(end) };
  while (Count(offsets) < MaxCurveSteps)
  {
    const Id arrival = CurveEnds::Opposite(end);
    const std::vector<Id> path = PathAt(mesh, ends, ends.Point(arrival));
    if (path.empty() || (path[0] != arrival && path[1] != arrival))
    {
      break;
    }
    end = path[0] == arrival ? path[1] : path[0];
    offsets.emplace_back(offsets.back() + ends.EdgeVector(end));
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

/// The tightest bend of the borders between faces at a point, if all its curves are such.
std::optional<CurveCurvature> CurvatureOfBorders(
  const SurfaceMesh& mesh, const CurveEnds& ends, Id p)
{
  CurveCurvature tightest;
  for (const Id end : ends.AtPoint(p))
  {
    const std::optional<Vec3> direction = BorderDirection(mesh, ends.HalfEdge(end), p);
    if (!direction)
    {
      return std::nullopt;
    }
    const Vec3 rise = Reject(ends.EdgeVector(end), *direction);
    const Vec3 curvature = 2 * rise / ends.EdgeVector(end).squaredNorm();
    if (rise.norm() > 4 * mesh.faces.rounding && curvature.norm() > tightest.curvature.norm())
    {
      tightest = { *direction, curvature };
    }
  }
  return tightest;
}

} // namespace

CurveCurvature CurveCurvatureAt(const SurfaceMesh& mesh, const CurveEnds& ends, Id p, double noise)
{
  if (const std::optional<CurveCurvature> exact = CurvatureOfBorders(mesh, ends, p))
  {
    return *exact;
  }
  const std::vector<Id> path = PathAt(mesh, ends, p);
  if (path.empty())
  {
    return {};
  }
  const std::array sides = { Follow(mesh, ends, path[0]), Follow(mesh, ends, path[1]) };
  const CurveCurvature narrow = CircleThrough(sides[0][0], sides[1][0]);
  // The points of a contour or a clip lie on chords, as long as the longest edges nearby. The
  // widest circle is taken that misses the points between its own by no more than those sag, or the
  // noise.
  const double chord = std::max(LongestStep(sides[0]), LongestStep(sides[1]));
  CurveCurvature widest = narrow;
  for (std::array<Id, 2> far{};;)
  {
    const Id k = sides[0][far[0]].squaredNorm() < sides[1][far[1]].squaredNorm() ? 0 : 1;
    const double reach = sides[0][far[0]].norm() * sides[1][far[1]].norm();
    const auto errorOf = [&](const CurveCurvature& ofCurve)
    { return 3 * noise + ofCurve.curvature.norm() * Square(chord) / 4; };
    ++far[k];
    if (far[k] == Count(sides[k]) || widest.curvature.norm() * reach / 2 > 2 * errorOf(widest))
    {
      return widest;
    }
    const CurveCurvature wide = CircleThrough(sides[0][far[0]], sides[1][far[1]]);
    const auto isExplained = [&](const Vec3& offset)
    {
      return (Reject(offset, wide.tangent) - wide.curvature * offset.squaredNorm() / 2).norm() <=
        errorOf(wide);
    };
    // One long edge on each side, as at a fillet between straight lines, would explain any bend.
    if (std::min(sides[0].back().norm(), sides[1].back().norm()) > 1.5 * chord &&
      std::all_of(sides[0].begin(), sides[0].begin() + far[0], isExplained) &&
      std::all_of(sides[1].begin(), sides[1].begin() + far[1], isExplained))
    {
      widest = wide;
    }
  }
}

} // namespace surfadapt
