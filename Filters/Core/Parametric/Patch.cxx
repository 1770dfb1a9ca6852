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

} // namespace surfadapt::parametric
