#include "Core/Metric/CurvatureMetric.h"

#include "Core/Base/Errors.h"
#include "Core/Metric/Bend.h"
#include "Core/Metric/Curvature.h"
#include "Core/Metric/TensorFunctions.h"

namespace surfadapt
{
namespace
{

/// The smallest radius of curvature has unit length in this metric, and in every other direction
/// the edge that sags as far from the surface: sizes go with the root of the radius.
Tensor RadiusMetric(const Curvature& surface, const Bend& curve, double least)
{
  const TangentFrame frame(surface.normal);
  // A curve that turns within the surface turns the long direction with it: nothing is gained by
  // stretching there.
  const double floor = std::max(least, frame.Flatten(curve.curvature).squaredNorm());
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
    std::max(least, largest * std::min(std::abs(surface.minimum), std::abs(surface.maximum))));
}

std::vector<NamedValues> CurvatureArrays(
  const SurfaceMesh& mesh, const std::vector<Curvature>& curvatures, const Execution& execution)
{
  const Id count = Count(mesh.points);
  std::vector<NamedValues> arrays = { NamedValues::Zeros("MinimumCurvature", 1, count),
    NamedValues::Zeros("MaximumCurvature", 1, count),
    NamedValues::Zeros("MinimumCurvatureDirection", 3, count),
    NamedValues::Zeros("MaximumCurvatureDirection", 3, count) };
  execution.ForEach(count,
    [&](Id p)
    {
      const Curvature& curvature = curvatures[MostCurvedFan(mesh, curvatures, p)];
      arrays[0].values[p] = curvature.minimum;
      arrays[1].values[p] = curvature.maximum;
      arrays[2][p] = curvature.MinimumDirection();
      arrays[3][p] = curvature.maximumDirection;
    });
  return arrays;
}

} // namespace

double ChordForTolerance(double tolerance)
{
  return std::sqrt(2 * tolerance) * (1.68179 - 0.594604 * tolerance);
}

std::vector<NamedValues> CurvatureMetric(const SurfaceMesh& mesh, double tolerance,
  const DerivedMetricOptions& options, const Execution& execution)
{
  if (!(tolerance > 0 && tolerance <= 1))
  {
    throw InputError("Tolerance is ", tolerance, ". Set it above 0 and at most 1; 0.01 is usual.");
  }
  const std::vector<Curvature> curvatures = EstimateCurvatures(mesh, execution.Stage(0, 0.5));
  const CurveEnds ends(mesh, execution);
  // Not zero, so that a plane too can be scaled to a number of triangles.
  const double least = 1 / Square(1e3 * mesh.diagonal);
  std::vector<Tensor> radii(mesh.points.size());
  Wish wish(mesh);
  execution.ForEach(Count(radii),
    [&](Id p)
    {
      const Bend bend = BendAt(mesh, ends, p);
      radii[p] = IntersectFans(mesh.fans, p,
        [&](Id fan) { return Shaped(RadiusMetric(curvatures[fan], bend, least), options); });
      const Curvature& own = curvatures[p];
      wish.normals[p] = own.normal;
      wish.bending[p] = Tensor::Outer(own.maximumDirection) * own.maximum +
        Tensor::Outer(own.MinimumDirection()) * own.minimum;
    });
  wish.metricAt = [&](Id p, double logScale) { return radii[p] * std::exp(logScale); };
  wish.logScale = -2 * std::log(ChordForTolerance(tolerance));
  wish.shortest = 1e-4 * mesh.diagonal;
  wish.longest = mesh.diagonal / 4;
  std::vector<NamedValues> arrays = CurvatureArrays(mesh, curvatures, execution);
  arrays.insert(arrays.begin(), FinishMetric(mesh, wish, options, execution.Stage(0.5, 1)));
  return arrays;
}

} // namespace surfadapt
