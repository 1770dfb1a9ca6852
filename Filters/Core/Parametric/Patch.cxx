#include "Core/Parametric/Patch.h"

#include "Core/Base/Errors.h"
#include "Core/Parametric/Predicates.h"

namespace surfadapt::parametric
{
namespace
{

[[noreturn]] void ThrowNotFinite(const Surface& surface, const Vec2& uv, const Vec3& point)
{
  const int coordinate = !std::isfinite(point.x()) ? 0 : !std::isfinite(point.y()) ? 1 : 2;
  throw InputError("", surface.CoordinateName(coordinate), " is not finite at ", Describe(uv),
    ". Change it, or leave that place out with the ranges of u and v or with a Boundary.");
}

/// A cell's extent along an axis. The tangent misses a steep stretch and the chord misses waves, so
/// the longer counts.
Vec3 SpanOf(const Patch& patch, const Box& cell, int axis, const Vec3& tangent)
{
  Vec2 from = cell.center();
  Vec2 to = from;
  from[axis] = cell.min()[axis];
  to[axis] = cell.max()[axis];
  const Vec3 span = cell.sizes()[axis] * tangent;
  if (!patch.region.Contains(from) || !patch.region.Contains(to))
  {
    return span;
  }
  const Vec3 chord = patch.surface->PointAt(to) - patch.surface->PointAt(from);
  return chord.allFinite() && chord.squaredNorm() > span.squaredNorm() ? chord : span;
}

} // namespace

Vec3 Patch::PointAt(const Vec2& uv) const
{
  Vec3 point = surface->PointAt(uv);
  if (!point.allFinite())
  {
    ThrowNotFinite(*surface, uv, point);
  }
  return point;
}

std::optional<Sample> Patch::SampleAt(const Vec2& uv) const
{
  const Sample sample = surface->SampleAt(uv);
  if (sample.point.allFinite())
  {
    return sample;
  }
  if (region.Contains(uv))
  {
    ThrowNotFinite(*surface, uv, sample.point);
  }
  return std::nullopt;
}

Survey::Survey(const Patch& patch)
{
  for (const Stroke& stroke : patch.region.Strokes())
  {
    const Vec3 start = patch.PointAt(stroke.from);
    bounds.extend(start);
    isAllKept = isAllKept && stroke.isKept;
    if (stroke.isKept)
    {
      longestKeptEdge = std::max(longestKeptEdge, (patch.PointAt(stroke.to) - start).norm());
    }
  }
  constexpr int Cuts = 12;
  const Box& box = patch.region.Bounds();
  const auto tick = [&](double i, double j)
  { return Vec2(Between(box.min(), box.max(), i / Cuts).x(), Between(box.min(), box.max(), j / Cuts).y()); };
  Eigen::Matrix<double, 2, Cuts> lengths = Eigen::Matrix<double, 2, Cuts>::Zero();
  double areaOfBounds = 0;
  for (int i = 0; i < Cuts; ++i)
  {
    for (int j = 0; j < Cuts; ++j)
    {
      const Box cell(tick(i, j), tick(i + 1, j + 1));
      if (const auto sample = patch.SampleAt(cell.center()))
      {
        const Tangents spans{ SpanOf(patch, cell, 0, sample->tangents.du), SpanOf(patch, cell, 1, sample->tangents.dv) };
        const double cellArea = spans.du.cross(spans.dv).dot(spans.Normal());
        lengths(0, j) += spans.du.norm();
        lengths(1, i) += spans.dv.norm();
        areaOfBounds += cellArea;
        if (patch.region.Contains(cell.center()))
        {
          area += cellArea;
          bounds.extend(sample->point);
        }
      }
    }
  }
  widths = lengths.rowwise().maxCoeff();
  if (area == 0)
  {
    // A thin region can slip between the samples.
    area = areaOfBounds / Square(Cuts);
  }
}

} // namespace surfadapt::parametric
