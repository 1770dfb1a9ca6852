#pragma once

#include "Core/Base/Tensor.h"

namespace surfadapt
{

/// The values are those of the array FaceKind.
enum class FaceKind : std::uint8_t
{
  FreeForm,
  Plane,
  Cylinder,
  Cone,
  Sphere,
  Torus
};

/// An oriented plane, cylinder, cone, sphere or torus. Each is a line or a circle, its *profile*,
/// turned about an axis. Profile coordinates are the distance from the axis and the height on it.
struct Primitive
{
  /// A point in space as the profile sees it.
  struct Sample
  {
    /// Of unit length, away from the axis; zero on it.
    Vec3 radial;
    /// From the profile's own point.
    Vec2 offset;
    /// The profile's unit normal at the nearest point.
    Vec2 normal;
    double distance;
  };

  static Primitive Plane(const Vec3& point, const Vec3& normal)
  {
    return { FaceKind::Plane, point, normal, 0, Vec2::UnitY(), 0 };
  }

  Sample At(const Vec3& p) const
  {
    const double height = axis.dot(p - origin);
    const Vec3 outward = p - origin - height * axis;
    const double reach = outward.norm();
    const Vec2 offset(reach - radius, height);
    const Vec3 radial = outward * (reach > 0 ? 1 / reach : 0);
    if (curvature == 0)
    {
      return { radial, offset, profileNormal, profileNormal.dot(offset) };
    }
    // This form of the distance to a circle loses no digits when the circle is all but a line.
    const Vec2 gradient = profileNormal + curvature * offset;
    const double length = gradient.norm();
    return { radial, offset, gradient * (length > 0 ? 1 / length : 0),
      (gradient + profileNormal).dot(offset) / (1 + length) };
  }

  /// Positive on the side that the normals point to.
  double Distance(const Vec3& p) const { return At(p).distance; }

  Vec3 Normal(const Sample& at) const { return at.normal.x() * at.radial + at.normal.y() * axis; }
  Vec3 Normal(const Vec3& p) const { return Normal(At(p)); }

  /// The derivative of the normal at the nearest point. Its eigenvalues are the principal
  /// curvatures, positive where the surface bends away from its normal.
  Tensor ShapeOperator(const Sample& at) const
  {
    if (kind == FaceKind::Sphere)
    {
      return (Tensor::Isotropic(1) + Tensor::Outer(Normal(at)) * -1) * curvature;
    }
    const double reach = radius + at.offset.x() - at.distance * at.normal.x();
    return Tensor::Outer(at.normal.x() * axis - at.normal.y() * at.radial) * curvature +
      Tensor::Outer(axis.cross(at.radial)) * (reach != 0 ? at.normal.x() / reach : 0);
  }

  /// Whether the point is the tip of a cone or of a spindle, to within a distance.
  bool IsApex(const Vec3& p, double tolerance) const
  {
    return (kind == FaceKind::Cone || kind == FaceKind::Torus) &&
      radius + At(p).offset.x() <= tolerance;
  }

  /// Whether it is made of straight lines.
  bool IsRuled() const { return curvature == 0; }

  FaceKind kind = FaceKind::FreeForm;
  Vec3 origin = Vec3::Zero();
  Vec3 axis = Vec3::UnitZ();
  /// The profile passes through (radius, 0) with this unit normal and curvature.
  double radius = 0;
  Vec2 profileNormal = Vec2::UnitY();
  double curvature = 0;
};

} // namespace surfadapt
