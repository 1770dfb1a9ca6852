#include "Core/Parametric/PatchStatistics.h"

#include "Core/Base/Errors.h"
#include "Core/Parametric/Predicates.h"

namespace surfadapt::parametric
{
namespace
{

/// A cell's extent along an axis. The tangent misses a steep stretch and the chord misses waves, so
/// the longer counts.
Vec3 SpanOf(const Patch& patch, const Box& cell, int axis, const Vec3& tangent)
{
  Vec2 from = cell.center();
  Vec2 to = from;
  from[axis] = cell.min()[axis];
  to[axis] = cell.max()[axis];
  Vec3 span = cell.sizes()[axis] * tangent;
  if (!patch.region.Contains(from) || !patch.region.Contains(to))
  {
    return span;
  }
  const Vec3 chord = patch.surface->PointAt(to) - patch.surface->PointAt(from);
  return chord.allFinite() && chord.squaredNorm() > span.squaredNorm() ? chord : span;
}

/// Climbs from the sample that sticks out most. A pole of a formula is seldom hit exactly, and
/// refining towards it would fill the memory first.
void RefuseUnbounded(
  const Patch& patch, const std::vector<std::pair<Vec2, Vec3>>& samples, double diagonal)
{
  Vec3 mean = Vec3::Zero();
  for (const auto& [uv, point] : samples)
  {
    mean += point / Count(samples);
  }
  Vec2 top = Vec2::Zero();
  double height = 0;
  const auto climbs = [&](const Vec2& uv, const Vec3& point)
  {
    const double distance = (point - mean).norm();
    if (!(distance > 1.01 * height))
    {
      return false;
    }
    top = uv;
    height = distance;
    return true;
  };
  for (const auto& [uv, point] : samples)
  {
    climbs(uv, point);
  }
  Vec2 step = patch.region.Bounds().sizes() / 16;
  const auto climbsBy = [&](double du, double dv)
  {
    const Vec2 uv = top + Vec2(du, dv);
    return patch.domain.contains(uv) && patch.region.Contains(uv) && climbs(uv, patch.PointAt(uv));
  };
  constexpr int MaxStalls = 6;
  for (int stalls = 0; height > 0 && stalls < MaxStalls;)
  {
    if (height > 1e6 * diagonal)
    {
      throw InputError("The surface is not finite near ", Describe(top),
        ". Change it, or leave that place out with the ranges of u and v or with a Boundary.");
    }
    const bool hasClimbed = climbsBy(step.x(), 0) || climbsBy(-step.x(), 0) ||
      climbsBy(0, step.y()) || climbsBy(0, -step.y());
    stalls = hasClimbed ? 0 : stalls + 1;
    step /= hasClimbed ? 1 : 2;
  }
}

} // namespace

PatchStatistics::PatchStatistics(const Patch& patch)
{
  for (const UvSegment& segment : patch.region.Segments())
  {
    const Vec3 start = patch.PointAt(segment.from);
    bounds.extend(start);
    isAllKept = isAllKept && segment.isKept;
    if (segment.isKept)
    {
      longestKeptEdge = std::max(longestKeptEdge, (patch.PointAt(segment.to) - start).norm());
    }
  }
  constexpr int Cuts = 12;
  const Box& box = patch.region.Bounds();
  const auto tick = [&](double i, double j)
  {
    return Vec2(
      Between(box.min(), box.max(), i / Cuts).x(), Between(box.min(), box.max(), j / Cuts).y());
  };
  Eigen::Matrix<double, 2, Cuts> lengths = Eigen::Matrix<double, 2, Cuts>::Zero();
  double areaOfBounds = 0;
  std::vector<std::pair<Vec2, Vec3>> samples;
  for (int i = 0; i < Cuts; ++i)
  {
    for (int j = 0; j < Cuts; ++j)
    {
      const Box cell(tick(i, j), tick(i + 1, j + 1));
      // Off the centre, where round numbers in a formula put no jump or singularity.
      const Vec2 uv = tick(i + 0.4903, j + 0.5171);
      if (const auto sample = patch.SampleAt(uv))
      {
        const Tangents spans{ SpanOf(patch, cell, 0, sample->tangents.du),
          SpanOf(patch, cell, 1, sample->tangents.dv) };
        const double cellArea = spans.du.cross(spans.dv).dot(spans.Normal());
        lengths(0, j) += spans.du.norm();
        lengths(1, i) += spans.dv.norm();
        areaOfBounds += cellArea;
        if (patch.region.Contains(uv))
        {
          area += cellArea;
          bounds.extend(sample->point);
          samples.emplace_back(uv, sample->point);
        }
      }
    }
  }
  if (area > 0)
  {
    RefuseUnbounded(patch, samples, bounds.diagonal().norm());
  }
  widths = lengths.rowwise().maxCoeff();
  if (area == 0)
  {
    // A thin region can slip between the samples.
    area = areaOfBounds / Square(Cuts);
  }
}

} // namespace surfadapt::parametric
