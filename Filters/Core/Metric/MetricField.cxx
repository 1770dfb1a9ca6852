#include "Core/Metric/MetricField.h"

#include "Core/Metric/TensorFunctions.h"

#include <array>

namespace surfadapt
{
namespace
{

double LengthOf(const SurfaceMesh& mesh, const std::vector<Tensor>& tensors,
  MetricInterpolation interpolation, Id h)
{
  const auto lengthAt = [&](Id corner)
  { return std::sqrt(tensors[mesh.corners[corner]].SquaredLength(mesh.EdgeVector(h))); };
  return EdgeLength(interpolation, lengthAt(h), lengthAt(Next(h)));
}

/// The mean over a triangle of a function whose logarithm is linear, from its corners.
double GeometricMean(Vec3 values)
{
  if (values.maxCoeff() <= 1.5 * values.minCoeff())
  {
    return values.isZero(0) ? 0 : (5 * values.mean() + 9 / values.cwiseInverse().sum()) / 8;
  }
  std::sort(values.begin(), values.end());
  values = values.cwiseMax(1e-100 * values[2]);
  const auto between = [](double a, double b)
  { return b < (1 + 1e-6) * a ? (a + b) / 2 : (b - a) / std::log(b / a); };
  return 2 * (between(values[1], values[2]) - between(values[0], values[1])) /
    std::log(values[2] / values[0]);
}

/// Tensors that lean out of a triangle's plane in different ways, as at the corners of a CAD face,
/// have less area between the corners than at them. Returns the mean factor.
double Shrinkage(
  const SurfaceMesh& mesh, const std::vector<Tensor>& tensors, Id triangle, const Vec3& areas)
{
  const Tensor& a = tensors[mesh.corners[3 * triangle]];
  const Tensor& b = tensors[mesh.corners[3 * triangle + 1]];
  const Tensor& c = tensors[mesh.corners[3 * triangle + 2]];
  if ((a == b && a == c) || (a.IsIsotropic() && b.IsIsotropic() && c.IsIsotropic()))
  {
    return 1;
  }
  const Mat2 gram = Exponential((Logarithm(a) + Logarithm(b) + Logarithm(c)) * (1.0 / 3))
                      .Gram(mesh.EdgeVector(3 * triangle), mesh.EdgeVector(3 * triangle + 2));
  // Its logarithm is about quadratic, with a mean of three quarters of that at the centre.
  const double atCentre = std::sqrt(gram.determinant()) / 2 / std::cbrt(areas.prod());
  return atCentre > 0 && atCentre < 1 ? std::pow(atCentre, 0.75) : 1;
}

double AreaOf(const SurfaceMesh& mesh, const std::vector<Tensor>& tensors,
  MetricInterpolation interpolation, Id triangle)
{
  std::array<Mat2, 3> grams;
  Vec3 areas;
  const auto areaIn = [](const Mat2& gram)
  { return std::sqrt(std::max(0.0, gram.determinant())) / 2; };
  for (Id k = 0; k < 3; ++k)
  {
    grams[k] = tensors[mesh.corners[3 * triangle + k]].Gram(
      mesh.EdgeVector(3 * triangle), mesh.EdgeVector(3 * triangle + 2));
    areas[k] = areaIn(grams[k]);
  }
  if (interpolation == MetricInterpolation::LogEuclidean || areas.minCoeff() == 0)
  {
    const double area = GeometricMean(areas);
    return area > 20 ? area * Shrinkage(mesh, tensors, triangle, areas) : area;
  }
  // The midpoint rule, on more pieces the more the size varies.
  const bool isInverse = interpolation == MetricInterpolation::Inverse;
  for (Mat2& gram : grams)
  {
    gram = isInverse ? Mat2(gram.inverse()) : gram;
  }
  const Id n =
    1 + static_cast<Id>(std::min(23.0, 3 * std::log(areas.maxCoeff() / areas.minCoeff())));
  const auto areaAt = [&](double i, double j)
  {
    const double area = areaIn(((n - i - j) * grams[0] + i * grams[1] + j * grams[2]) / n);
    return isInverse ? 0.25 / area : area;
  };
  double sum = 0;
  for (Id i = 0; i < n; ++i)
  {
    for (Id j = 0; i + j < n; ++j)
    {
      sum +=
        areaAt(i + 1.0 / 3, j + 1.0 / 3) + (i + j + 1 < n ? areaAt(i + 2.0 / 3, j + 2.0 / 3) : 0);
    }
  }
  return sum / (n * n);
}

} // namespace

MetricField::MetricField(const SurfaceMesh& over, std::vector<Tensor> atPoints,
  MetricInterpolation how, const Execution& execution)
  : mesh(over)
  , interpolation(how)
  , isIsotropic(execution.All(Count(atPoints), [&](Id p) { return atPoints[p].IsIsotropic(); }))
  , isConstant(execution.All(Count(atPoints), [&](Id p) { return atPoints[p] == atPoints[0]; }))
  , tensors(std::move(atPoints))
{
  if (how != MetricInterpolation::Linear && !isConstant)
  {
    execution.Allocate(transformed, Count(tensors));
    execution.ForEach(Count(tensors),
      [&](Id p)
      {
        transformed[p] =
          how == MetricInterpolation::Inverse ? Inverse(tensors[p]) : Logarithm(tensors[p]);
      });
  }
}

Tensor MetricField::At(const BarycentricPoint& location) const
{
  if (isConstant)
  {
    return tensors[0];
  }
  const Id* points = &mesh.corners[3 * location.triangle];
  if (tensors[points[0]] == tensors[points[1]] && tensors[points[0]] == tensors[points[2]])
  {
    return tensors[points[0]];
  }
  Vec3 weights = location.Weights().cwiseMax(0.0);
  weights /= weights.sum();
  if (Id heaviest = 0; weights.maxCoeff(&heaviest) == 1)
  {
    return tensors[points[heaviest]];
  }
  const std::vector<Tensor>& values = transformed.empty() ? tensors : transformed;
  Tensor blend = values[points[0]] * weights[0] + values[points[1]] * weights[1] +
    values[points[2]] * weights[2];
  switch (interpolation)
  {
    case MetricInterpolation::LogEuclidean:
      return isIsotropic ? Tensor::Isotropic(std::exp(blend.c[0])) : Exponential(blend);
    case MetricInterpolation::Inverse:
      return Inverse(blend);
    default:
      return blend;
  }
}

double MetricField::Length(Id halfEdge) const
{
  return LengthOf(mesh, tensors, interpolation, halfEdge);
}

double MetricField::Area(Id triangle) const
{
  return AreaOf(mesh, tensors, interpolation, triangle);
}

TriangleDemand MetricField::TriangleCount(const Execution& execution) const
{
  return WantedTriangles(mesh, tensors, interpolation, execution);
}

TriangleDemand WantedTriangles(const SurfaceMesh& mesh, const std::vector<Tensor>& atPoints,
  MetricInterpolation interpolation, const Execution& execution)
{
  const auto sumOfOwn = [&](auto&& term)
  {
    return execution.Sum(
      mesh.TriangleCount(), [&](Id t) { return mesh.sharing.OwnsTriangle(t) ? term(t) : 0; });
  };
  const double area = sumOfOwn([&](Id t) { return AreaOf(mesh, atPoints, interpolation, t); });
  // A strip narrower than the size still needs a triangle for each unit of its outline.
  const double loops = sumOfOwn(
    [&](Id t)
    {
      double length = 0;
      for (Id h = 3 * t; h < 3 * t + 3; ++h)
      {
        length += mesh.Has(h, edge::Curve) ? LengthOf(mesh, atPoints, interpolation, h) : 0;
      }
      return length;
    });
  const Communicator& communicator = *mesh.sharing.communicator;
  const double byArea = communicator.Sum(area) / UnitTriangleArea;
  return { std::max(byArea, communicator.Sum(loops)), std::max(area / UnitTriangleArea, loops) };
}

double EvenEdgeLength(const SurfaceMesh& mesh, double triangles, const Execution& execution)
{
  return std::sqrt(SurfaceArea(mesh, execution) / (triangles * UnitTriangleArea));
}

} // namespace surfadapt
