#include "Core/Metric/TensorFunctions.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

namespace surfadapt
{
namespace
{

/// The iterative solver: the closed form loses the small eigenvalues of a stretched metric.
template <typename Function>
Mat3 MapEigenvalues(const Mat3& symmetric, Function&& function)
{
  const Eigen::SelfAdjointEigenSolver<Mat3> solver(symmetric);
  const Vec3 values = solver.eigenvalues().unaryExpr(function);
  return solver.eigenvectors() * values.asDiagonal() * solver.eigenvectors().transpose();
}

} // namespace

bool IsPositiveDefinite(const Tensor& tensor)
{
  // The pivots of Gaussian elimination.
  const Tensor::Components& c = tensor.c;
  const double second = c[1] - c[3] * c[3] / c[0];
  const double mixed = c[4] - c[3] * c[5] / c[0];
  return c[0] > 0 && second > 0 && c[2] - c[5] * c[5] / c[0] - mixed * mixed / second > 0;
}

Vec2 Eigenvalues(const Mat2& symmetric)
{
  const double mean = symmetric.trace() / 2;
  const double radius = std::sqrt(Square(symmetric(0, 0) - mean) + Square(symmetric(0, 1)));
  return { mean - radius, mean + radius };
}

Tensor Logarithm(const Tensor& tensor)
{
  if (tensor.IsIsotropic())
  {
    return Tensor::Isotropic(std::log(tensor.c[0]));
  }
  const double floor = 1e-16 * tensor.Trace();
  return Tensor::Of(
    MapEigenvalues(tensor.Matrix(), [floor](double x) { return std::log(std::max(x, floor)); }));
}

Tensor Exponential(const Tensor& tensor)
{
  // Scaling and squaring. A traceless A has A^3 = p A + q I, so every power series in it is
  // k0 I + k1 A + k2 A^2, and the work is on three numbers.
  const double mean = tensor.Trace() / 3;
  Tensor a = tensor + Tensor::Isotropic(-mean);
  Id squarings = 0;
  double scale = 1;
  for (double norm = a.c.head<3>().squaredNorm() + 2 * a.c.tail<3>().squaredNorm(); norm > 0.1;
       norm /= 4)
  {
    ++squarings;
    scale /= 2;
  }
  a = a * scale;
  const Mat3 matrix = a.Matrix();
  const Tensor square = Tensor::Of(matrix * matrix);
  const double p = square.Trace() / 2;
  const double q = matrix.determinant();
  Vec3 k(1, 0, 0);
  for (Id term = 10; term > 0; --term)
  {
    const double factor = 1.0 / term;
    k = Vec3(1 + factor * q * k[2], factor * (k[0] + p * k[2]), factor * k[1]);
  }
  for (; squarings > 0; --squarings)
  {
    const double cubic = 2 * k[1] * k[2];
    const double quartic = k[2] * k[2];
    k = Vec3(k[0] * k[0] + q * cubic, 2 * k[0] * k[1] + p * cubic + q * quartic,
      k[1] * k[1] + 2 * k[0] * k[2] + p * quartic);
  }
  return (Tensor::Isotropic(k[0]) + a * k[1] + square * k[2]) * std::exp(mean);
}

Tensor Inverse(const Tensor& tensor)
{
  // By elimination: cofactors cancel badly when the tensor is stretched.
  const Tensor::Components& c = tensor.c;
  const double second = c[1] - c[3] * c[3] / c[0];
  const double mixed = c[4] - c[3] * c[5] / c[0];
  const double third = c[2] - c[5] * c[5] / c[0] - mixed * mixed / second;
  const Vec3 secondRow(-c[3] / c[0], 1, 0);
  const Vec3 thirdRow = Vec3(-c[5] / c[0], 0, 1) - (mixed / second) * secondRow;
  return Tensor::Diagonal({ 1 / c[0], 0, 0 }) +
    Tensor::Of(
      secondRow * secondRow.transpose() / second + thirdRow * thirdRow.transpose() / third);
}

Tensor ClampEigenvalues(const Tensor& tensor, double least, double most)
{
  const auto clamp = [=](double x) { return std::min(std::max(x, least), most); };
  if (tensor.c.tail<3>().isZero(0))
  {
    return Tensor::Diagonal(tensor.c.head<3>().unaryExpr(clamp));
  }
  if (IsPositiveDefinite(tensor + Tensor::Isotropic(-least)) &&
    (tensor.Trace() <= most || IsPositiveDefinite(Tensor::Isotropic(most) + tensor * -1)))
  {
    return tensor;
  }
  return Tensor::Of(MapEigenvalues(tensor.Matrix(), clamp));
}

Tensor Intersect(const Tensor& a, const Tensor& b)
{
  if (a.c.tail<3>().isZero(0) && b.c.tail<3>().isZero(0))
  {
    return { a.c.cwiseMax(b.c) };
  }
  if (a == b)
  {
    return a;
  }
  // In the coordinates in which `a` is the identity.
  const Mat3 factor = a.Matrix().llt().matrixL();
  const Mat3 inverse = factor.inverse();
  const Mat3 raised = MapEigenvalues(
    inverse * b.Matrix() * inverse.transpose(), [](double x) { return std::max(x, 1.0); });
  return Tensor::Of(factor * raised * factor.transpose());
}

Tensor Embed(const Mat2& inPlane, const TangentFrame& frame, double alongNormal)
{
  Eigen::Matrix<double, 3, 2> basis;
  basis << frame.x, frame.y;
  const Vec3 normal = frame.x.cross(frame.y);
  return Tensor::Of(
    basis * inPlane * basis.transpose() + alongNormal * normal * normal.transpose());
}

} // namespace surfadapt
