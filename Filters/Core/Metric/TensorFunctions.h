#pragma once

#include "Core/Base/Tensor.h"

namespace surfadapt
{

bool IsPositiveDefinite(const Tensor& tensor);

/// In ascending order.
Vec2 Eigenvalues(const Mat2& symmetric);

/// Of a positive definite tensor.
Tensor Logarithm(const Tensor& tensor);
Tensor Exponential(const Tensor& tensor);
Tensor Inverse(const Tensor& tensor);

/// A tensor whose eigenvalues are within the bounds comes back unchanged.
Tensor ClampEigenvalues(const Tensor& tensor, double least, double most);

/// The metric whose unit ball is the largest ellipsoid inside both of theirs.
Tensor Intersect(const Tensor& a, const Tensor& b);

/// The tensor that is `inPlane` in the frame's plane and has the given eigenvalue along its normal.
Tensor Embed(const Mat2& inPlane, const TangentFrame& frame, double alongNormal);

} // namespace surfadapt
