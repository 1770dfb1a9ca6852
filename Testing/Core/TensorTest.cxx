#include "Core/Metric/MetricField.h"
#include "Core/Metric/TensorFunctions.h"

#include <gtest/gtest.h>

namespace surfadapt
{
namespace
{

Tensor Rotated(const Vec3& eigenvalues, double angle = 1)
{
  const Mat3 turn = Eigen::AngleAxisd(angle, Vec3(1, 2, 3).normalized()).toRotationMatrix();
  return Tensor::Of(turn * eigenvalues.asDiagonal() * turn.transpose());
}

double RelativeError(const Tensor& found, const Tensor& exact)
{
  return (found.c - exact.c).norm() / exact.c.norm();
}

TEST(Tensor, FunctionsActOnTheEigenvalues)
{
  for (const Vec3& values : { Vec3(1, 1, 1.01), Vec3(0.2, 3, 50), Vec3(1e-2, 1e-2, 1e4) })
  {
    const Tensor logarithm = Rotated(values.array().log());
    EXPECT_LT(RelativeError(Logarithm(Rotated(values)), logarithm), 1e-9);
    EXPECT_LT(RelativeError(Exponential(logarithm), Rotated(values)), 1e-12);
    EXPECT_LT(RelativeError(Inverse(Rotated(values)), Rotated(values.cwiseInverse())), 1e-9);
    EXPECT_LT(RelativeError(ClampEigenvalues(Rotated(values), 0.5, 10),
                Rotated(values.cwiseMax(0.5).cwiseMin(10))),
      1e-11);
  }
}

TEST(Tensor, IntersectionTakesTheSmallerSizes)
{
  EXPECT_LT(
    RelativeError(Intersect(Rotated({ 1, 5, 2 }), Rotated({ 4, 3, 2 })), Rotated({ 4, 5, 2 })),
    1e-12);
  const Tensor a = Rotated({ 1, 100, 3 });
  const Tensor b = Rotated({ 40, 2, 3 }, 2);
  const Tensor both = Intersect(a, b) * (1 + 1e-9);
  EXPECT_TRUE(IsPositiveDefinite(both + a * -1));
  EXPECT_TRUE(IsPositiveDefinite(both + b * -1));
}

TEST(EdgeLength, IsTheIntegralOfTheInterpolatedMetric)
{
  constexpr Id Steps = 10000;
  for (const double b : { 1.0, 1.7, 3.9, 20.0 })
  {
    Vec3 sums = Vec3::Zero();
    for (Id i = 0; i < Steps; ++i)
    {
      const double t = (i + 0.5) / Steps;
      sums +=
        Vec3(std::pow(b, t), std::sqrt(1 - t + t * b * b), 1 / std::sqrt(1 - t + t / (b * b)));
    }
    sums /= Steps;
    EXPECT_NEAR(EdgeLength(MetricInterpolation::LogEuclidean, 1, b) / sums[0], 1, 2e-3);
    EXPECT_NEAR(EdgeLength(MetricInterpolation::Linear, 1, b) / sums[1], 1, 2e-3);
    EXPECT_NEAR(EdgeLength(MetricInterpolation::Inverse, 1, b) / sums[2], 1, 2e-3);
  }
}

} // namespace
} // namespace surfadapt
