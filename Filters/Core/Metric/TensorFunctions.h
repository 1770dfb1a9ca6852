#pragma once

#include "Core/Base/Tensor.h"

namespace surfadapt
{

bool IsPositiveDefinite(const Tensor& tensor);

/// Whether it is positive definite in the plane with the given unit normal.
bool IsPositiveAcross(const Tensor& tensor, const Vec3& normal);

/// A symmetric 2x2 matrix by its eigenvalues and eigenvectors.
struct Axes
{
  Vec2 Minor() const { return { -major.y(), major.x() }; }
  Mat2 Matrix() const
  {
    return values[0] * Minor() * Minor().transpose() + values[1] * major * major.transpose();
  }

  Vec2 values;
  /// The unit eigenvector of values[1].
  Vec2 major;
};

/// With the values in ascending order.
Axes AxesOf(const Mat2& symmetric);

double LargestEigenvalue(const Tensor& tensor);

/// Of a positive definite metric, in any direction.
inline double SmallestSize(const Tensor& metric)
{
  return 1 / std::sqrt(metric.IsIsotropic() ? metric.c[0] : LargestEigenvalue(metric));
}

inline Tensor MetricOfSize(double size)
{
  return Tensor::Isotropic(1 / Square(size));
}

/// In ascending order.
Vec2 Eigenvalues(const Mat2& symmetric);

/// Of a positive definite tensor.
Tensor Logarithm(const Tensor& tensor);
Tensor Exponential(const Tensor& tensor);
Tensor Inverse(const Tensor& tensor);

/// A tensor whose eigenvalues are within the bounds comes back unchanged.
Tensor ClampEigenvalues(const Tensor& tensor, double minimum, double maximum);

/// The metric whose unit ball is the largest ellipsoid inside both of theirs.
Tensor Intersect(const Tensor& a, const Tensor& b);

/// Of several, with a result that does not depend on their order.
Tensor IntersectAll(std::vector<Tensor>& tensors);

/// Raises `a` to the intersection in the plane with the given unit normal, and along the normal to
/// the smaller eigenvalue there.
Tensor IntersectAcross(const Tensor& a, const Tensor& b, const Vec3& normal);

/// The tensor that is `inPlane` in the frame's plane and has the given eigenvalue along its normal.
Tensor Embed(const Mat2& inPlane, const TangentFrame& frame, double alongNormal);

} // namespace surfadapt
