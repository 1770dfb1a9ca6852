#pragma once

#include "Core/Parametric/Surface.h"

namespace surfadapt::parametric
{

/// A polyline of the user's, in (u, v).
struct Polyline
{
  std::vector<Vec2> points;
  /// What messages call it.
  std::int64_t label = 0;
};

/// Closed loops over shared points. No two points coincide, and no loop has one twice running.
struct Loops
{
  struct Loop
  {
    std::vector<Id> points;
    std::int64_t label = 0;
  };

  std::vector<Vec2> points;
  std::vector<Loop> loops;
  /// As a fraction of the domain: points that were nearer have become one.
  double tolerance = 0;
};

/// As a fraction of the domain: what is nearer to a side lies on it, and points that are
/// nearer meet. Single precision is within it.
constexpr double SnapTolerance = 1e-6;
/// As a fraction of the domain: points that are nearer are one point, however small their loops.
constexpr double RepeatTolerance = 1e-10;

/// Strings polylines together into loops. Throws InputError for a point that is not finite or
/// outside the domain, and for a loop that is open.
Loops CloseLoops(const std::vector<Polyline>& polylines, const Box& domain);

} // namespace surfadapt::parametric
