#include "Core/Metric/HessianMetric.h"

#include "Core/Base/Errors.h"
#include "Core/Metric/ScaleSearch.h"

namespace surfadapt
{
namespace
{

/// The metric at a point is |H| / e, where e, the *error level*, is what H makes of the square of a
/// unit edge.
///
/// Minimising the sum of e^p for a given number of triangles gives e^(p + 1) in proportion to
/// sqrt(det H). Where the long size is held at its limit L, triangles no longer get fewer that way,
/// and e^(p + 1/2) follows sqrt(largest eigenvalue) / L instead.
class ErrorLevels
{
public:
  ErrorLevels(Id count, double norm, double longestEdge)
    : inverseNorm(norm > 0 ? 1 / norm : 0)
    , logLongest(std::log(longestEdge))
    , logEigenvalues(count)
  {
  }

  void Set(Id p, const Vec2& eigenvalues) { logEigenvalues[p] = eigenvalues.array().log(); }

  double Logarithm(Id p, double logScale) const
  {
    const double r = inverseNorm;
    const Vec2& logs = logEigenvalues[p];
    return std::max(-logScale + logs.mean() * r / (1 + r),
      (-logScale * (1 + r) + (logs[1] / 2 - logLongest) * r) / (1 + r / 2));
  }

  /// Where both sizes are at their limit, the error is less than the level.
  double LogarithmReached(Id p, double logScale) const
  {
    return std::min(Logarithm(p, logScale), logEigenvalues[p].maxCoeff() + 2 * logLongest);
  }

private:
  double inverseNorm;
  double logLongest;
  std::vector<Vec2> logEigenvalues;
};

double ScaleForError(const SurfaceMesh& mesh, const ErrorLevels& levels, const ErrorGoal& goal,
  const Execution& execution)
{
  // On an equilateral triangle the error is at most e / 6, and about e / 8 on average. Real
  // triangles vary, and the larger ones count most.
  constexpr double LargestError = 1.0 / 3.5;
  constexpr double MeanError = 1.0 / 6.5;
  if (goal.norm == 0)
  {
    return -std::log(goal.error / LargestError);
  }
  const double logLevel = std::log(
    goal.error / (LargestError + (MeanError - LargestError) / (1 + Square(goal.norm / 16))));
  const double area = SurfaceArea(mesh, execution);
  std::vector<double> logs(mesh.points.size());
  std::vector<double> powers(mesh.points.size());
  return SearchScale(-logLevel, 0.01,
    [&](double logScale)
    {
      execution.ForEach(Count(logs), [&](Id p) { logs[p] = levels.LogarithmReached(p, logScale); });
      double top = std::numeric_limits<double>::lowest();
      for (Id p = 0; p < Count(logs); ++p)
      {
        top = mesh.sharing.OwnsPoint(p) ? std::max(top, logs[p]) : top;
      }
      top = mesh.sharing.communicator->Max(top);
      execution.ForEach(
        Count(logs), [&](Id p) { powers[p] = std::exp(goal.norm * std::min(0.0, logs[p] - top)); });
      const double integral = SumOverTriangles(mesh, execution,
        [&](Id t)
        {
          const Id* p = &mesh.corners[3 * t];
          return mesh.AreaVector(t).norm() * (powers[p[0]] + powers[p[1]] + powers[p[2]]) / 6;
        });
      return logLevel - top - std::log(integral / area) / goal.norm;
    });
}

/// Scales the field to at most 1, so that no square overflows. Returns the power of two.
double Normalise(const SurfaceMesh& mesh, Field& field)
{
  double largest = 0;
  for (const double value : field.array.values)
  {
    largest = std::isfinite(value) ? std::max(largest, std::abs(value)) : largest;
  }
  largest = mesh.sharing.communicator->Max(largest);
  const int exponent = largest > 0 ? std::ilogb(largest) : 0;
  for (double& value : field.array.values)
  {
    value = std::ldexp(value, -exponent);
  }
  return std::ldexp(1.0, exponent);
}

/// At a curve, the mean of its sides.
NamedValues HessianArray(const SurfaceMesh& mesh, const std::vector<Hessian>& hessians, double unit,
  const Execution& execution)
{
  NamedValues array = NamedValues::Zeros("Hessian", 6, Count(mesh.points));
  execution.ForEach(Count(mesh.points),
    [&](Id p)
    {
      Id sides = 0;
      mesh.sectors.ForEachAtPoint(p,
        [&](Id sector)
        {
          array[p] += Embed(hessians[sector].matrix, TangentFrame(hessians[sector].normal), 0).c;
          ++sides;
        });
      array[p] *= unit / sides;
    });
  return array;
}

/// The eigenvalues' magnitudes, within the ratio that the options allow.
Axes Magnitudes(const Hessian& hessian, const DerivedMetricOptions& options, double minimum)
{
  Axes axes = AxesOf(hessian.matrix);
  axes.values = axes.values.cwiseAbs().cwiseMax(minimum);
  const double limit = options.limits.maximumAnisotropy;
  const double stretch = !options.isAnisotropic ? 1 : limit >= 1 ? std::min(limit, 1e6) : 1e6;
  axes.values = axes.values.cwiseMax(axes.values.maxCoeff() / Square(stretch));
  return axes;
}

} // namespace

std::vector<NamedValues> HessianMetric(const SurfaceMesh& mesh, Field field, ErrorGoal goal,
  DerivedMetricOptions options, const Execution& execution)
{
  if (goal.norm > 0 && goal.norm < 1)
  {
    throw InputError(
      "Norm is ", goal.norm, ". Set it to at least 1, or to 0 for the maximum norm.");
  }
  const Communicator& communicator = *mesh.sharing.communicator;
  const double unit = Normalise(mesh, field);
  goal.error = goal.error > 0 ? std::clamp(goal.error / unit, 1e-30, 1e30) : 0;
  std::vector<Hessian> hessians = RecoverHessians(mesh, field, execution.Stage(0, 0.4));
  NamedValues hessianArray = HessianArray(mesh, hessians, unit, execution);
  execution.Report(0.4);
  const auto largestOf = [&](Mat2 Hessian::*member)
  {
    return communicator.Max(execution.Max(Count(hessians),
      [&](Id sector)
      {
        const bool isOwn = mesh.sharing.OwnsPoint(mesh.corners[mesh.sectors.firstCorner[sector]]);
        return isOwn ? (hessians[sector].*member).norm() : 0;
      }));
  };
  const double strongest =
    IsLinearInSpace(mesh, field, execution) ? 0 : largestOf(&Hessian::matrix);

  UnboundedMetric unbounded(mesh);
  // The field knows nothing of the shape, which a curved surface must not lose.
  unbounded.longest =
    mesh.diagonal / (largestOf(&Hessian::secondForm) * mesh.diagonal > 0.01 ? 20 : 1);
  unbounded.shortest = 1e-6 * mesh.diagonal;
  MetricLimits& limits = options.limits;
  const bool hasNoGoal = strongest > 0 && goal.error == 0 && limits.targetTriangles == 0;
  if (hasNoGoal)
  {
    constexpr double MinTriangles = 2000;
    limits.targetTriangles =
      std::max(MinTriangles, SumOverTriangles(mesh, execution, [](Id) { return 1; }));
  }
  const double longest = LimitsFor(mesh, unbounded, options, execution).maximumEdgeLength;
  const double minimum = strongest > 0 ? 1e-24 * strongest : 1;
  ErrorLevels levels(Count(mesh.points), goal.norm, longest);
  std::vector<Tensor> magnitudes(mesh.points.size());
  execution.ForEach(Count(magnitudes),
    [&](Id p)
    {
      Vec2 finest = Vec2::Zero();
      Vec3 normal = Vec3::Zero();
      Tensor secondForm = Tensor::Isotropic(0);
      Id sides = 0;
      magnitudes[p] = IntersectFans(mesh.sectors, p,
        [&](Id sector)
        {
          const TangentFrame frame(hessians[sector].normal);
          normal += hessians[sector].normal;
          secondForm = secondForm + Embed(hessians[sector].secondForm, frame, 0);
          ++sides;
          const Axes axes = Magnitudes(hessians[sector], options, minimum);
          finest = finest.cwiseMax(Vec2(axes.values.minCoeff(), axes.values.maxCoeff()));
          return Shaped(Embed(axes.Matrix(), frame, axes.values.minCoeff()), options);
        });
      levels.Set(p, finest);
      unbounded.normals[p] = normal.normalized();
      unbounded.secondForm[p] = secondForm * (1.0 / sides);
    });
  unbounded.metricAt = [&](Id p, double logScale)
  {
    return strongest > 0 ? magnitudes[p] * std::exp(-levels.Logarithm(p, logScale))
                         : Tensor::Isotropic(std::exp(logScale) / Square(longest));
  };
  if (strongest == 0 && limits.maximumEdgeLength > 0)
  {
    limits.targetTriangles = 0;
  }
  else if (strongest > 0 && limits.targetTriangles == 0)
  {
    unbounded.logScale = ScaleForError(mesh, levels, goal, execution);
  }
  // The count that the user did not ask for is this field's own, or the other would use it up.
  unbounded.isCountOfOwn = hasNoGoal;
  return { FinishMetric(mesh, unbounded, options, execution.Stage(0.5, 1)),
    std::move(hessianArray) };
}

} // namespace surfadapt
