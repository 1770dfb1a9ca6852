#pragma once

#include "Core/Base/Types.h"

#include <array>

namespace surfadapt
{

/// Of an equilateral triangle with unit edges.
constexpr double UnitTriangleArea = 0.4330127018922193;

inline double Cross(const Vec2& a, const Vec2& b)
{
  return a.x() * b.y() - a.y() * b.x();
}

/// Accurate near 0 and near pi, unlike the arc cosine. Zero if either vector is.
inline double AngleBetween(const Vec3& a, const Vec3& b)
{
  return std::atan2(a.cross(b).norm(), a.dot(b));
}

/// An order of positions that does not depend on how points are numbered.
inline bool ComesBefore(const Vec3& a, const Vec3& b)
{
  return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end());
}

inline Vec3 RoundedToSingle(const Vec3& p)
{
  // Stored, so that no compiler keeps the lost digits.
  const std::array<volatile float, 3> stored = { static_cast<float>(p.x()),
    static_cast<float>(p.y()), static_cast<float>(p.z()) };
  return { stored[0], stored[1], stored[2] };
}

/// The part of `v` at right angles to the unit vector `axis`.
inline Vec3 Reject(const Vec3& v, const Vec3& axis)
{
  return v - v.dot(axis) * axis;
}

/// The fraction of the way from `a` to `b` at which the segment is nearest to `p`.
inline double NearestOnSegment(const Vec3& p, const Vec3& a, const Vec3& b)
{
  const double squaredLength = (b - a).squaredNorm();
  return squaredLength > 0 ? std::clamp((p - a).dot(b - a) / squaredLength, 0.0, 1.0) : 0.0;
}

inline Vec3 FootOnSegment(const Vec3& p, const Vec3& a, const Vec3& b)
{
  return a + NearestOnSegment(p, a, b) * (b - a);
}

/// A right-handed orthonormal basis of the plane with the given unit normal.
struct TangentFrame
{
  explicit TangentFrame(const Vec3& normal)
    : x(normal.unitOrthogonal())
    , y(normal.cross(x))
  {
  }

  Vec2 Flatten(const Vec3& v) const { return { x.dot(v), y.dot(v) }; }
  Vec3 Lift(const Vec2& v) const { return v.x() * x + v.y() * y; }

  Vec3 x;
  Vec3 y;
};

/// The unit tangent at the origin of the circle through it and two points, from `a` towards `b`.
inline Vec3 CircleTangent(const Vec3& a, const Vec3& b)
{
  // Inversion about the origin turns the circle into a line.
  return (b / b.squaredNorm() - a / a.squaredNorm()).normalized();
}

/// The linear map that turns a positive definite covariance into the identity. Computing in its
/// image treats stretched triangles like equilateral ones.
inline Mat2 Whitening(const Mat2& covariance)
{
  const double first = std::sqrt(covariance(0, 0));
  const double shear = covariance(0, 1) / first;
  const double floor = 1e-14 * covariance(1, 1);
  const double second = std::sqrt(std::max(covariance(1, 1) - shear * shear, floor));
  Mat2 map;
  map << 1 / first, 0, -shear / (first * second), 1 / second;
  return map;
}

} // namespace surfadapt
