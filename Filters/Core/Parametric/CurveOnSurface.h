#pragma once

#include "Core/Parametric/Patch.h"
#include "Core/Parametric/Predicates.h"

namespace surfadapt::parametric
{

/// The curve that a straight line in (u, v) draws on a surface, by fractions from 0 to 1.
struct CurveOnSurface
{
  struct Nearest
  {
    double fraction = 0;
    double distance = std::numeric_limits<double>::infinity();
  };

  Vec2 UvAt(double fraction) const { return Between(from, to, fraction); }
  /// Not finite where the surface is not defined.
  Vec3 PointAt(double fraction) const { return surface->PointAt(UvAt(fraction)); }
  CurveOnSurface Part(double first, double last) const
  {
    return { surface, UvAt(first), UvAt(last) };
  }
  Nearest NearestTo(const Vec3& target) const;
  /// Of a few samples. Nothing if they are not finite.
  std::optional<Eigen::AlignedBox3d> RoughBounds() const;

  const Surface* surface;
  Vec2 from;
  Vec2 to;
};

/// Whether equal fractions of two curves are the same point.
bool AreInStep(const CurveOnSurface& a, const CurveOnSurface& b, double tolerance);

/// Whether two curves are the same in space and run the same way, at any pace.
bool Coincide(const CurveOnSurface& a, const CurveOnSurface& b, double tolerance);

inline bool IsPoint(const CurveOnSurface& curve, double tolerance)
{
  return AreInStep(curve, curve.Part(0, 0), tolerance);
}

} // namespace surfadapt::parametric
