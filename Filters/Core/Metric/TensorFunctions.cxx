#include "Core/Metric/TensorFunctions.h"

#include <Eigen/Cholesky>

#include <numeric>

namespace surfadapt
{
namespace
{

/// The unit eigenvector of the eigenvalue that stands furthest from the other two. That one is
/// always well conditioned, which the others of the closed form are not.
Vec3 LoneAxis(const Tensor& tensor)
{
  Tensor a = tensor + Tensor::Isotropic(-tensor.Trace() / 3);
  const double largest = a.c.cwiseAbs().maxCoeff();
  if (largest == 0)
  {
    return Vec3::UnitZ();
  }
  a = a * (1 / largest);
  // The eigenvalue is 2 r cos(acos(q) / 3), a root of x^3 - 3 x = 2 q in units of r.
  const double r = std::sqrt((a.c.head<3>().squaredNorm() + 2 * a.c.tail<3>().squaredNorm()) / 6);
  const double determinant = a.Matrix().determinant();
  const double q = std::abs(determinant) / (2 * r * r * r);
  double x = 1.7321 + q * (0.3247 - 0.0568 * q);
  for (Id step = 0; step < 3; ++step)
  {
    x = 2 * (x * x * x + q) / (3 * (x * x - 1));
  }
  const Mat3 m = (a + Tensor::Isotropic(-std::copysign(r * x, determinant))).Matrix();
  Mat3 crosses;
  crosses << m.col(1).cross(m.col(2)), m.col(2).cross(m.col(0)), m.col(0).cross(m.col(1));
  Id best = 0;
  crosses.diagonal().maxCoeff(&best);
  return crosses.col(best).normalized();
}

template <typename Function>
Tensor MapEigenvalues(const Tensor& tensor, Function&& function)
{
  const Vec3 axis = LoneAxis(tensor);
  const TangentFrame frame(axis);
  const Axes rest = AxesOf(tensor.InPlane(frame));
  return Tensor::Outer(axis) * function(tensor.SquaredLength(axis)) +
    Tensor::Outer(frame.Lift(rest.Minor())) * function(rest.values[0]) +
    Tensor::Outer(frame.Lift(rest.major)) * function(rest.values[1]);
}

} // namespace

bool IsPositiveAcross(const Tensor& tensor, const Vec3& normal)
{
  const Vec3 x = normal.cross(std::abs(normal.x()) < 0.7 ? Vec3::UnitX() : Vec3::UnitY());
  const Mat2 gram = tensor.Gram(x, normal.cross(x));
  return gram(0, 0) > 0 && gram.determinant() > 0;
}

Axes AxesOf(const Mat2& symmetric)
{
  const Vec2 values = Eigenvalues(symmetric);
  const double half = (symmetric(0, 0) - symmetric(1, 1)) / 2;
  const double radius = std::sqrt(Square(half) + Square(symmetric(0, 1)));
  const Vec2 major =
    half >= 0 ? Vec2(half + radius, symmetric(0, 1)) : Vec2(symmetric(0, 1), radius - half);
  return { values, radius > 0 ? Vec2(major.normalized()) : Vec2::UnitX() };
}

double LargestEigenvalue(const Tensor& tensor)
{
  const Vec3 axis = LoneAxis(tensor);
  return std::max(tensor.SquaredLength(axis), Eigenvalues(tensor.InPlane(TangentFrame(axis)))[1]);
}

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
  return MapEigenvalues(tensor, [floor](double x) { return std::log(std::max(x, floor)); });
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

Tensor ClampEigenvalues(const Tensor& tensor, double minimum, double maximum)
{
  const auto clamp = [=](double x) { return std::min(std::max(x, minimum), maximum); };
  if (tensor.c.tail<3>().isZero(0))
  {
    return Tensor::Diagonal(tensor.c.head<3>().unaryExpr(clamp));
  }
  if (IsPositiveDefinite(tensor + Tensor::Isotropic(-minimum)) &&
    (tensor.Trace() <= maximum || IsPositiveDefinite(Tensor::Isotropic(maximum) + tensor * -1)))
  {
    return tensor;
  }
  return MapEigenvalues(tensor, clamp);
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
  // In the coordinates in which `a` is the identity. Rounding may have cost it its definiteness.
  const Mat3 factor =
    (a + Tensor::Isotropic(1e-14 * (a.Trace() + b.Trace()))).Matrix().llt().matrixL();
  const Mat3 inverse = factor.inverse();
  const Mat3 raised = MapEigenvalues(Tensor::Of(inverse * b.Matrix() * inverse.transpose()),
    [](double x) {
      return std::max(x, 1.0);
    }).Matrix();
  return Tensor::Of(factor * raised * factor.transpose());
}

Tensor IntersectAll(std::vector<Tensor>& tensors)
{
  // Finest first; the odd weights part those that only a symmetry would leave equal.
  const Tensor::Components weights(1.013, 1.007, 1.0, 0.0031, 0.0017, 0.0011);
  std::sort(tensors.begin(), tensors.end(),
    [&](const Tensor& a, const Tensor& b) { return a.c.dot(weights) > b.c.dot(weights); });
  return std::accumulate(tensors.begin() + 1, tensors.end(), tensors[0], Intersect);
}

Tensor IntersectAcross(const Tensor& a, const Tensor& b, const Vec3& normal)
{
  const TangentFrame frame(normal);
  const Mat2 own = a.InPlane(frame);
  const Mat2 whitening = Whitening(own);
  Axes excess = AxesOf(whitening * b.InPlane(frame) * whitening.transpose());
  excess.values = (excess.values.array() - 1).cwiseMax(0.0);
  const Mat2 back = whitening.inverse();
  const Mat2 raise = back * excess.Matrix() * back.transpose();
  return a +
    Embed(raise, frame, std::max(0.0, Eigenvalues(own + raise)[0] - a.SquaredLength(normal)));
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
