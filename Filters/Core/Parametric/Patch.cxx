#include "Core/Parametric/Patch.h"

#include "Core/Base/Errors.h"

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
  const Vec2 step = patch.region.Bounds().sizes() / Cuts;
  Eigen::Matrix<double, 2, Cuts> lengths = Eigen::Matrix<double, 2, Cuts>::Zero();
  double areaOfBounds = 0;
  for (int i = 0; i < Cuts; ++i)
  {
    for (int j = 0; j < Cuts; ++j)
    {
      const Vec2 uv = patch.region.Bounds().min() + step.cwiseProduct(Vec2(i + 0.5, j + 0.5));
      if (const auto sample = patch.SampleAt(uv))
      {
        const Vec3 alongU = step.x() * sample->tangents.du;
        const Vec3 alongV = step.y() * sample->tangents.dv;
        const double cell = std::abs(alongU.cross(alongV).dot(sample->tangents.Normal()));
        lengths(0, j) += alongU.norm();
        lengths(1, i) += alongV.norm();
        areaOfBounds += cell;
        if (patch.region.Contains(uv))
        {
          area += cell;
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
