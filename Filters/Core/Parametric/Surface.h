#pragma once

#include "Core/Base/Types.h"

#include <string>

namespace surfadapt::parametric
{

/// A rectangle of (u, v).
using Box = Eigen::AlignedBox2d;

/// The derivatives along u and v. Their dot products are the first fundamental form.
struct Tangents
{
  /// A unit vector, or zero where the tangents span no plane.
  Vec3 Normal() const;
  /// The move in space that a step in (u, v) makes.
  Vec3 MoveFor(const Vec2& step) const { return step.x() * du + step.y() * dv; }
  /// The step in (u, v) that comes nearest to a move in space; zero where there is no plane.
  Vec2 StepFor(const Vec3& move) const;
  /// How far u and v can change within a unit distance; zero where there is no plane.
  Vec2 UnitReach() const;

  Vec3 du = Vec3::Zero();
  Vec3 dv = Vec3::Zero();
};

struct Sample
{
  Vec3 point;
  Tangents tangents;
};

/// What a surface says about two opposite sides. Sides are only ever joined where they meet.
enum class Join
{
  WhereSidesMeet,
  Never,
  Straight,
  Twisted
};

/// All that the mesher asks of a surface. One thread at a time uses each, and only in its domain.
/// Where the surface is not defined, it returns a point that is not finite.
class Surface
{
public:
  virtual ~Surface() = default;

  virtual Box Domain() const = 0;
  virtual Vec3 PointAt(const Vec2& uv) const = 0;
  /// By default from differences of points.
  virtual Sample SampleAt(const Vec2& uv) const;
  /// For the two sides on which u (axis 0) or v (axis 1) is constant.
  virtual Join JoinAcross(int /*axis*/) const { return Join::WhereSidesMeet; }
  /// What messages call x, y or z.
  virtual std::string CoordinateName(int coordinate) const;
};

/// Enough to tell places apart in a range that is far from 0.
constexpr int MessageDigits = 10;

/// "(u, v) = (0.5, 1)", for messages.
std::string Describe(const Vec2& uv);

} // namespace surfadapt::parametric
