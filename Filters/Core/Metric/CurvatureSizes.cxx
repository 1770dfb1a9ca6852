#include "Core/Metric/CurvatureSizes.h"

#include "Core/Metric/DerivedMetric.h"

namespace surfadapt
{
namespace
{

/// The smaller of two limits, of which 0 is none.
double Tighter(double a, double b)
{
  return a > 0 && b > 0 ? std::min(a, b) : a + b;
}

} // namespace

double Fingerprint(
  const SurfaceMesh& mesh, const std::vector<Tensor>& metrics, const Execution& execution)
{
  const double sum = SumOverTriangles(mesh, execution,
    [&](Id t)
    {
      const Id* p = &mesh.corners[3 * t];
      return std::log(
        (metrics[p[0]] + metrics[p[1]] + metrics[p[2]]).Trace() * Square(mesh.diagonal));
    });
  return sum / SumOverTriangles(mesh, execution, [](Id) { return 1; });
}

Tensor RadiusMetric(const SurfaceMesh& mesh, const Curvature& surface, const CurveCurvature& curve)
{
  // Not zero, so that a plane too can be scaled to a number of triangles.
  const double minimum = 1 / Square(1e3 * mesh.diagonal);
  const TangentFrame frame(surface.normal);
  // A curve that turns within the surface turns the long direction with it: nothing is gained by
  // stretching there.
  const double floor = std::max(minimum, frame.Flatten(curve.curvature).squaredNorm());
  const double largest = std::max(surface.Magnitude(), curve.curvature.norm());
  Mat2 inPlane =
    Axes{ (largest * Vec2(surface.minimum, surface.maximum)).cwiseAbs().cwiseMax(floor),
      frame.Flatten(surface.maximumDirection) }
      .Matrix();
  const Vec2 along = frame.Flatten(curve.tangent);
  inPlane += std::max(0.0, largest * curve.curvature.norm() - along.dot(inPlane * along)) * along *
    along.transpose();
  // That says nothing of the sheet beyond a crease, which lies along the normal.
  return Embed(inPlane, frame,
    std::max(minimum, largest * std::min(std::abs(surface.minimum), std::abs(surface.maximum))));
}

std::optional<CurvatureRule> CurvatureRule::FromArray(const std::vector<double>& values,
  const SurfaceMesh& mesh, const std::vector<Tensor>& metrics, const Execution& execution)
{
  // The array may hold floats.
  constexpr double Rounding = 1e-6;
  const double fingerprint =
    mesh.sharing.communicator->Any(!values.empty()) ? Fingerprint(mesh, metrics, execution) : 0;
  const bool isRule = values.size() == 7 && std::abs(values[0] - fingerprint) < Rounding &&
    std::all_of(values.begin(), values.end(), [](double x) { return std::isfinite(x); }) &&
    values[3] > 0 && values[4] >= values[3] && values[6] > 1;
  if (mesh.sharing.communicator->Any(!isRule))
  {
    return std::nullopt;
  }
  return CurvatureRule{ values[1], values[2] != 0, { values[3], values[4], values[5], values[6] } };
}

NamedValues CurvatureRule::ToArray(const std::string& metricName, const SurfaceMesh& mesh,
  const std::vector<Tensor>& metrics, const Execution& execution) const
{
  return { RuleNameOf(metricName), 1,
    { Fingerprint(mesh, metrics, execution), logScale, isAnisotropic ? 1.0 : 0.0,
      limits.minimumEdgeLength, limits.maximumEdgeLength, limits.maximumAnisotropy,
      limits.gradation } };
}

CurvatureRule CurvatureRule::Then(double moreLogScale, const MetricLimits& more) const
{
  const double factor = std::exp(-moreLogScale / 2);
  const auto limited = [&](double length)
  { return Tighter(std::max(factor * length, more.minimumEdgeLength), more.maximumEdgeLength); };
  return { logScale + moreLogScale, isAnisotropic,
    { limited(limits.minimumEdgeLength), limited(limits.maximumEdgeLength),
      Tighter(limits.maximumAnisotropy, more.maximumAnisotropy),
      Tighter(limits.gradation, more.gradation) } };
}

Tensor CurvatureRule::MetricOf(const SurfaceMesh& mesh, const Curvature& curvature) const
{
  const Tensor unbounded = RadiusMetric(mesh, curvature, {}) * std::exp(logScale);
  const double maximum = 1 / Square(limits.minimumEdgeLength);
  const double largest = std::min(maximum, LargestEigenvalue(unbounded));
  const double anisotropy = isAnisotropic ? limits.maximumAnisotropy : 1;
  const double minimum = std::min(maximum,
    std::max(1 / Square(std::min(limits.maximumEdgeLength, 2 * mesh.diagonal)),
      anisotropy > 0 ? largest / Square(anisotropy) : 0));
  return largest <= minimum ? Tensor::Isotropic(minimum)
                            : WithSizeAlongNormal(ClampEigenvalues(unbounded, minimum, maximum),
                                curvature.normal, curvature.ShapeOperator());
}

} // namespace surfadapt
