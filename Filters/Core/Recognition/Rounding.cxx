#include "Core/Recognition/Rounding.h"

namespace surfadapt
{
namespace
{

/// Of the diagonal: what is left of rounding to floats after the points were scaled or turned.
constexpr double FinestRounding = 2e-7;
/// Of the diagonal. Coordinates with fewer digits were designed so, and are exact.
constexpr double CoarsestRounding = 3e-4;

Id SampleStride(Id count)
{
  return 1 + count / 20000;
}

/// Whether test(coordinate) holds all over the surface.
template <typename Test>
bool HoldsForCoordinates(const SurfaceMesh& mesh, Test&& test)
{
  bool holds = true;
  for (Id p = 0; p < Count(mesh.points) && holds; p += SampleStride(Count(mesh.points)))
  {
    holds = std::all_of(mesh.points[p].begin(), mesh.points[p].end(), test);
  }
  return !mesh.sharing.communicator->Any(!holds);
}

/// The unit of the last digit of the largest coordinates, if they were written as text with fixed
/// decimals or with a fixed number of digits; else 0. `error` is relative, and came after that.
double DecimalStep(const SurfaceMesh& mesh, double reach, double error)
{
  const auto decade = [](double x) { return std::pow(10.0, std::floor(std::log10(x))); };
  const auto isMultiple = [&](double x, double step)
  { return std::abs(std::remainder(x, step)) <= error * std::abs(x) + 1e-6 * step; };
  for (double step = decade(reach); step > 4 * error * reach && step > 1e-9 * reach; step /= 10)
  {
    // Fixed decimals pass this test too.
    const auto hasNoMoreDigits = [&](double x)
    { return std::abs(x) < step || isMultiple(x, step * decade(std::abs(x)) / decade(reach)); };
    if (HoldsForCoordinates(mesh, hasNoMoreDigits))
    {
      return step <= CoarsestRounding * mesh.diagonal ? step : 0;
    }
  }
  return 0;
}

/// Pairs of triangles that were coplanar now miss that by the rounding, as often one way as the
/// other, and other pairs by far more. Returns the upper end of the first group if it stands
/// apart, else 0.
double CoplanarNoise(const SurfaceMesh& mesh)
{
  // Row k has the misses up to 2^k times the finest rounding, with a column for each sign.
  constexpr Id Rows = 11;
  using Counts = Eigen::Matrix<double, Rows + 1, 2, Eigen::DontAlign>;
  const double unit = FinestRounding * mesh.diagonal;
  Counts own = Counts::Zero();
  const Id stride = SampleStride(mesh.TriangleCount());
  for (Id t = 0; t < mesh.TriangleCount(); t += stride)
  {
    const Vec3 here = mesh.AreaVector(t);
    // Parallel to an axis, points are rounded alike and stay coplanar.
    if (!mesh.sharing.OwnsTriangle(t) || here.prod() == 0)
    {
      continue;
    }
    for (Id h = 3 * t; h < 3 * t + 3; ++h)
    {
      const Vec3 there = mesh.AreaVector(TriangleOf(mesh.siblings[h]));
      const double miss =
        here.dot(mesh.EdgeVector(Next(mesh.siblings[h]))) / std::max(here.norm(), there.norm());
      const double row = std::ceil(std::log2(std::max(1.0, std::abs(miss) / unit)));
      own(static_cast<Id>(std::min<double>(row, Rows)), miss > 0 ? 1 : 0) += stride;
    }
  }
  Counts counts = Counts::Zero();
  for (const Counts& some : mesh.sharing.communicator->AllGather(std::vector{ own }))
  {
    counts += some;
  }
  for (Id last = 1; last + 1 < Rows; ++last)
  {
    const Eigen::RowVector2d noisy = counts.middleRows(1, last).colwise().sum();
    const double rest = counts.bottomRows(Rows - last - 1).sum();
    const bool isNoise = noisy.minCoeff() >
      std::max({ 0.04 * counts.sum(), counts.row(0).sum() / 2, 0.4 * noisy.sum() });
    // Either much comes after a dip, or at least the creases after a wide gap.
    const bool standsApart = rest > 0.25 * counts.sum()
      ? counts.row(last + 1).sum() < 0.1 * noisy.sum()
      : rest > 0.01 * counts.sum() &&
        counts.middleRows(last + 1, std::min(3, Rows - last - 1)).sum() < 0.01 * noisy.sum();
    if (isNoise && standsApart)
    {
      return std::ldexp(unit, last + 1);
    }
  }
  return 0;
}

} // namespace

double EstimateRounding(const SurfaceMesh& mesh)
{
  const double reach = mesh.box.min().cwiseAbs().cwiseMax(mesh.box.max().cwiseAbs()).maxCoeff();
  constexpr double FloatError = std::numeric_limits<float>::epsilon();
  const bool wereFloats =
    HoldsForCoordinates(mesh, [](double x) { return x == static_cast<float>(x); });
  const double floatRounding =
    wereFloats ? std::min(2 * FloatError * reach, CoarsestRounding * mesh.diagonal) : 0;
  // A point is off by up to 0.87 steps, and a fit through such points by a little more.
  const double textRounding = 1.2 * DecimalStep(mesh, reach, wereFloats ? FloatError / 1.9 : 1e-15);
  return std::max({ FinestRounding * mesh.diagonal, mesh.resolution, floatRounding, textRounding,
    CoplanarNoise(mesh) });
}

} // namespace surfadapt
