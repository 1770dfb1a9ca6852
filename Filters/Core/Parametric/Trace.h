#pragma once

#include "Core/Parametric/Patch.h"
#include "Core/Parametric/Predicates.h"

namespace surfadapt::parametric
{

/// The curve that a straight line in (u, v) draws on a surface, by fractions from 0 to 1.
struct Trace
{
  struct Nearest
  {
    double fraction = 0;
    double distance = std::numeric_limits<double>::infinity();
  };

  Vec2 UvAt(double fraction) const { return Between(from, to, fraction); }
  /// Not finite where the surface is not defined.
  Vec3 PointAt(double fraction) const { return surface->PointAt(UvAt(fraction)); }
  Trace Part(double first, double last) const { return { surface, UvAt(first), UvAt(last) }; }
  Nearest NearestTo(const Vec3& target) const;
  /// Of a few samples. Nothing if they are not finite.
  std::optional<Eigen::AlignedBox3d> RoughBounds() const;

  const Surface* surface;
  Vec2 from;
  Vec2 to;
};

/// Whether equal fractions of two traces are the same point.
bool AreInStep(const Trace& a, const Trace& b, double tolerance);

/// Whether two traces run along one curve in one direction, at any pace.
bool Coincide(const Trace& a, const Trace& b, double tolerance);

inline bool IsPoint(const Trace& trace, double tolerance)
{
  return AreInStep(trace, trace.Part(0, 0), tolerance);
}

} // namespace surfadapt::parametric
