#pragma once

#include "Core/Base/Geometry.h"

namespace surfadapt
{

/// A symmetric 3x3 matrix.
struct Tensor
{
  /// In VTK's order: XX YY ZZ XY YZ XZ.
  using Components = Eigen::Matrix<double, 6, 1, Eigen::DontAlign>;

  static Tensor Diagonal(const Vec3& d) { return { Components(d.x(), d.y(), d.z(), 0, 0, 0) }; }
  static Tensor Isotropic(double value) { return Diagonal(Vec3::Constant(value)); }

  /// v v^T.
  static Tensor Outer(const Vec3& v)
  {
    return { Components(
      v.x() * v.x(), v.y() * v.y(), v.z() * v.z(), v.x() * v.y(), v.y() * v.z(), v.x() * v.z()) };
  }

  /// The symmetric part of a matrix.
  static Tensor Of(const Mat3& m)
  {
    return { Components(m(0, 0), m(1, 1), m(2, 2), (m(0, 1) + m(1, 0)) / 2, (m(1, 2) + m(2, 1)) / 2,
      (m(0, 2) + m(2, 0)) / 2) };
  }

  Mat3 Matrix() const
  {
    Mat3 m;
    m << c[0], c[3], c[5], c[3], c[1], c[4], c[5], c[4], c[2];
    return m;
  }

  Vec3 operator*(const Vec3& v) const
  {
    return { c[0] * v.x() + c[3] * v.y() + c[5] * v.z(), c[3] * v.x() + c[1] * v.y() + c[4] * v.z(),
      c[5] * v.x() + c[4] * v.y() + c[2] * v.z() };
  }
  Tensor operator*(double factor) const { return { c * factor }; }
  Tensor operator+(const Tensor& other) const { return { c + other.c }; }
  bool operator==(const Tensor& other) const { return c == other.c; }

  double SquaredLength(const Vec3& v) const
  {
    return v.x() * (c[0] * v.x() + 2 * (c[3] * v.y() + c[5] * v.z())) +
      v.y() * (c[1] * v.y() + 2 * c[4] * v.z()) + c[2] * v.z() * v.z();
  }

  /// The inner products of two vectors with each other and themselves.
  Mat2 Gram(const Vec3& a, const Vec3& b) const
  {
    const Vec3 image = *this * a;
    const double mixed = image.dot(b);
    Mat2 gram;
    gram << image.dot(a), mixed, mixed, SquaredLength(b);
    return gram;
  }

  Mat2 InPlane(const TangentFrame& frame) const { return Gram(frame.x, frame.y); }
  double Trace() const { return c[0] + c[1] + c[2]; }
  bool IsIsotropic() const { return *this == Isotropic(c[0]); }

  Components c;
};

} // namespace surfadapt
