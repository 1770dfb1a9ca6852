#include "Core/Parametric/Surface.h"

#include <locale>
#include <sstream>

namespace surfadapt::parametric
{
namespace
{

/// A one-sided difference, on a side where the surface is defined. The step grows until the
/// difference stands clear of the points' rounding.
Vec3 Derivative(const Surface& surface, const Box& domain, const Vec2& uv, const Vec3& at, int axis)
{
  const double noise = 1e-12 * at.cwiseAbs().maxCoeff();
  Vec3 derivative = Vec3::Zero();
  for (const double fraction : { 1e-7, 1e-5, 1e-3 })
  {
    for (const double direction : { 1.0, -1.0 })
    {
      Vec2 beside = uv;
      beside[axis] += direction * fraction * domain.sizes()[axis];
      if (!domain.contains(beside) || beside[axis] == uv[axis])
      {
        continue;
      }
      const Vec3 difference = surface.PointAt(beside) - at;
      if (difference.allFinite())
      {
        derivative = difference / (beside[axis] - uv[axis]);
        if (difference.cwiseAbs().maxCoeff() > noise)
        {
          return derivative;
        }
        break;
      }
    }
  }
  return derivative;
}

} // namespace

Vec3 Tangents::Normal() const
{
  const Vec3 normal = du.cross(dv);
  const double squared = normal.squaredNorm();
  return squared > 1e-14 * du.squaredNorm() * dv.squaredNorm() ? Vec3(normal / std::sqrt(squared))
                                                               : Vec3::Zero();
}

Vec2 Tangents::StepFor(const Vec3& move) const
{
  const Vec3 normal = du.cross(dv);
  const Vec2 step =
    Vec2(move.cross(dv).dot(normal), du.cross(move).dot(normal)) / normal.squaredNorm();
  return step.allFinite() ? step : Vec2::Zero();
}

Vec2 Tangents::UnitReach() const
{
  const Vec2 reach = Vec2(dv.norm(), du.norm()) / du.cross(dv).norm();
  return reach.allFinite() ? reach : Vec2::Zero();
}

Sample Surface::SampleAt(const Vec2& uv) const
{
  const Box domain = Domain();
  const Vec3 point = PointAt(uv);
  return { point,
    { Derivative(*this, domain, uv, point, 0), Derivative(*this, domain, uv, point, 1) } };
}

std::string Surface::CoordinateName(int coordinate) const
{
  return std::string("The surface's ") + "xyz"[coordinate];
}

std::string Describe(const Vec2& uv)
{
  std::ostringstream text;
  text.imbue(std::locale::classic());
  text.precision(MessageDigits);
  text << "(u, v) = (" << uv.x() << ", " << uv.y() << ")";
  return text.str();
}

} // namespace surfadapt::parametric
