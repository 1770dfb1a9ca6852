#include "Core/Metric/Hessian.h"

#include "Core/Base/LeastSquares.h"
#include "Core/Metric/FieldSamples.h"
#include "Core/Metric/TensorFunctions.h"
#include "Core/Surface/WallNormalLine.h"

#include <Eigen/QR>

#include <atomic>

namespace surfadapt
{
namespace
{

using Sample = FieldSamples::Sample;

/// Fits quadratics to values at the same samples, in coordinates in which those lie evenly around
/// the origin however stretched the mesh is.
class QuadraticFit
{
public:
  struct Result
  {
    Vec2 gradient;
    /// Zero along each axis where `noise` in the values could explain it.
    Mat2 secondDerivatives;
  };

  void Prepare(const std::vector<Sample>& samples, const TangentFrame& frame)
  {
    Mat2 spread = Mat2::Zero();
    for (const Sample& sample : samples)
    {
      spread += frame.Flatten(sample.offset) * frame.Flatten(sample.offset).transpose();
    }
    // One cell, or a row of them, has no extent of its own.
    whitening =
      Whitening(spread * (2.0 / Count(samples)) + 1e-14 * spread.trace() * Mat2::Identity());
    equations = {};
    weightedRows.clear();
    const auto line = FindWallNormalLine(Count(samples), [&](Id i) { return samples[i].offset; });
    for (const Sample& sample : samples)
    {
      const Vec2 p = whitening * frame.Flatten(sample.offset);
      Terms row;
      row << 1, p.x(), p.y(), p.x() * p.x(), Root2 * p.x() * p.y(), p.y() * p.y();
      const double weight =
        (line && line->Holds(sample.offset) ? 1e5 : 1) / Square(1 + 2 * p.squaredNorm());
      equations.AddRow(row, weight);
      weightedRows.emplace_back(weight * row);
    }
    damping << 0, 1e-12, 1e-12, 1e-5, 1e-5, 1e-5;
    equations.Damp(damping);
    isDetermined = whitening.allFinite();
    if (isDetermined)
    {
      isDetermined = equations.Factor();
    }
  }

  template <typename ValueOf>
  Result Solve(ValueOf&& valueOf, double noise) const
  {
    Terms right = Terms::Zero();
    for (Id i = 0; i < Count(weightedRows); ++i)
    {
      right += valueOf(i) * weightedRows[i];
    }
    const Terms c = equations.SolveUndamped(right, damping, 2);
    if (!isDetermined || !c.allFinite())
    {
      return { Vec2::Zero(), Mat2::Zero() };
    }
    Mat2 second;
    second << 2 * c[3], Root2 * c[4], Root2 * c[4], 2 * c[5];
    Axes axes = AxesOf(second);
    noise = 16 * noise + 1e-10 * c.tail<5>().cwiseAbs().maxCoeff();
    axes.values = (axes.values.cwiseAbs().array() > noise).select(axes.values, 0);
    return { whitening.transpose() * c.segment<2>(1),
      whitening.transpose() * axes.Matrix() * whitening };
  }

private:
  using Terms = NormalEquations<6>::Vector;
  static constexpr double Root2 = 1.4142135623730951;

  Mat2 whitening = Mat2::Zero();
  NormalEquations<6> equations;
  Terms damping = Terms::Zero();
  std::vector<Terms> weightedRows;
  bool isDetermined = false;
};

/// How much rounding may have changed one component at the samples: its own, and that of the
/// coordinates along its slope.
double NoiseIn(
  const SurfaceMesh& mesh, const Field& field, const std::vector<Sample>& samples, Id c)
{
  double largest = 0;
  double squaredSlope = 0;
  for (const Sample& sample : samples)
  {
    const double value = field.array[sample.tuple][c];
    const double rise = value - field.array[samples[0].tuple][c];
    largest = std::max(largest, std::abs(value));
    if (const double run = (sample.offset - samples[0].offset).squaredNorm();
        rise * rise > squaredSlope * run && run > 0)
    {
      squaredSlope = rise * rise / run;
    }
  }
  return field.epsilon * largest + mesh.resolution * std::sqrt(squaredSlope) / 4;
}

Hessian Recover(const SurfaceMesh& mesh, const Field& field, Id sector,
  const std::vector<Sample>& samples, QuadraticFit& fit)
{
  const Vec3 up = AreaWeightedNormal(mesh, mesh.sectors, sector);
  const TangentFrame frame(up);
  fit.Prepare(samples, frame);
  const auto height =
    fit.Solve([&](Id i) { return samples[i].offset.dot(up); }, mesh.resolution / 4);
  const double stretch = 1 + height.gradient.squaredNorm();
  Hessian hessian{ (up - frame.Lift(height.gradient)).normalized(), Mat2::Zero(), Mat2::Zero() };
  // From the fitted tangent plane to the coordinates of the fit.
  const TangentFrame fitted(hessian.normal);
  Mat2 down;
  down << frame.Flatten(fitted.x), frame.Flatten(fitted.y);
  hessian.secondForm = down.transpose() * height.secondDerivatives * down / std::sqrt(stretch);
  for (Id c = 0; c < field.array.components; ++c)
  {
    const double first = field.array[samples[0].tuple][c];
    const auto value = fit.Solve([&](Id i) { return field.array[samples[i].tuple][c] - first; },
      NoiseIn(mesh, field, samples, c));
    // The Christoffel symbols of a height function.
    const Mat2 covariant = down.transpose() *
      (value.secondDerivatives -
        height.secondDerivatives * (height.gradient.dot(value.gradient) / stretch)) *
      down;
    hessian.matrix += field.array.components == 1 ? covariant : Mat2(covariant * covariant);
  }
  if (field.array.components > 1)
  {
    Axes axes = AxesOf(hessian.matrix);
    axes.values = axes.values.cwiseMax(0.0).cwiseSqrt();
    hessian.matrix = axes.Matrix();
  }
  return hessian;
}

bool IsLinear(const SurfaceMesh& mesh, const Field& field, const std::vector<Sample>& samples)
{
  Eigen::MatrixX3d runs(Count(samples), 3);
  Eigen::MatrixXd rises(Count(samples), field.array.components);
  for (Id i = 0; i < Count(samples); ++i)
  {
    runs.row(i) = samples[i].offset - samples[0].offset;
    rises.row(i) = field.array[samples[i].tuple] - field.array[samples[0].tuple];
  }
  if (rises.isZero(0))
  {
    return true;
  }
  const Eigen::MatrixXd misfits = rises - runs * runs.colPivHouseholderQr().solve(rises);
  for (Id c = 0; c < field.array.components; ++c)
  {
    if (!(misfits.col(c).cwiseAbs().maxCoeff() <= 16 * NoiseIn(mesh, field, samples, c)))
    {
      return false;
    }
  }
  return true;
}

} // namespace

std::vector<Hessian> RecoverHessians(
  const SurfaceMesh& mesh, const Field& field, const Execution& execution)
{
  Validate(mesh, field, execution);
  const std::vector<Vec3> centres = SamplePositions(mesh, field);
  std::vector<Hessian> hessians(mesh.sectors.firstCorner.size());
  execution.ForBlocks(Count(hessians),
    [&](Id begin, Id end)
    {
      FieldSamples samples(mesh, centres);
      QuadraticFit fit;
      for (Id sector = begin; sector < end; ++sector)
      {
        hessians[sector] = Recover(mesh, field, sector, samples.Around(sector), fit);
      }
    });
  return hessians;
}

bool IsLinearInSpace(const SurfaceMesh& mesh, const Field& field, const Execution& execution)
{
  const std::vector<Vec3> centres = SamplePositions(mesh, field);
  std::atomic<bool> isLinear = true;
  execution.ForBlocks(Count(mesh.sectors.firstCorner),
    [&](Id begin, Id end)
    {
      FieldSamples samples(mesh, centres);
      for (Id sector = begin; sector < end && isLinear; ++sector)
      {
        if (!IsLinear(mesh, field, samples.Around(sector)))
        {
          isLinear = false;
        }
      }
    });
  return !mesh.sharing.communicator->Any(!isLinear);
}

} // namespace surfadapt
