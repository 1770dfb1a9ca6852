#include "Core/Metric/MetricField.h"

#include "Core/Metric/TensorFunctions.h"

namespace surfadapt
{

MetricField::MetricField(const SurfaceMesh& over, std::vector<Tensor> atPoints,
  MetricInterpolation how, const Execution& execution)
  : mesh(over)
  , interpolation(how)
  , isIsotropic(std::all_of(atPoints.begin(), atPoints.end(), std::mem_fn(&Tensor::IsIsotropic)))
  , tensors(std::move(atPoints))
{
  const bool isConstant =
    std::all_of(tensors.begin(), tensors.end(), [&](const Tensor& t) { return t == tensors[0]; });
  if (how != MetricInterpolation::Linear && !isConstant)
  {
    transformed.resize(tensors.size());
    execution.ForEach(Count(tensors),
      [&](Id p)
      {
        transformed[p] =
          how == MetricInterpolation::Inverse ? Inverse(tensors[p]) : Logarithm(tensors[p]);
      });
  }
}

Tensor MetricField::At(const Place& place) const
{
  const Id* points = &mesh.corners[3 * place.triangle];
  if (tensors[points[0]] == tensors[points[1]] && tensors[points[0]] == tensors[points[2]])
  {
    return tensors[points[0]];
  }
  Vec3 weights = place.Weights().cwiseMax(0.0);
  weights /= weights.sum();
  if (Id heaviest = 0; weights.maxCoeff(&heaviest) == 1)
  {
    return tensors[points[heaviest]];
  }
  const std::vector<Tensor>& values = transformed.empty() ? tensors : transformed;
  const Tensor blend = values[points[0]] * weights[0] + values[points[1]] * weights[1] +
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

double MetricField::Area(Id triangle) const
{
  const Vec3 second = mesh.Chord(3 * triangle);
  const Vec3 third = mesh.Chord(3 * triangle + 2);
  const auto areaIn = [&](const Tensor& metric)
  { return std::sqrt(std::max(0.0, metric.Gram(second, third).determinant())) / 2; };
  Vec3 atCorners;
  for (Id k = 0; k < 3; ++k)
  {
    atCorners[k] = areaIn(tensors[mesh.corners[3 * triangle + k]]);
  }
  // The midpoint rule, on more pieces the more the size varies.
  const double variation = std::log(atCorners.maxCoeff() / atCorners.minCoeff());
  const Id n = variation > 0 ? 1 + static_cast<Id>(std::min(15.0, variation)) : 1;
  double sum = 0;
  for (Id i = 0; i < n; ++i)
  {
    for (Id j = 0; i + j < n; ++j)
    {
      sum += areaIn(At({ triangle, (i + 1.0 / 3) / n, (j + 1.0 / 3) / n }));
      sum += i + j + 1 < n ? areaIn(At({ triangle, (i + 2.0 / 3) / n, (j + 2.0 / 3) / n })) : 0;
    }
  }
  return sum / (n * n);
}

double MetricField::TriangleCount(const Execution& execution) const
{
  const double area = execution.Sum(mesh.TriangleCount(), [&](Id t) { return Area(t); });
  // A strip narrower than the size still needs a triangle for each unit of its rims.
  const double rims = execution.Sum(Count(mesh.corners),
    [&](Id h)
    {
      const auto lengthAt = [&](Id corner)
      { return std::sqrt(tensors[mesh.corners[corner]].SquaredLength(mesh.Chord(h))); };
      return mesh.Has(h, edge::Curve) ? EdgeLength(interpolation, lengthAt(h), lengthAt(Next(h)))
                                      : 0;
    });
  return std::max(area / UnitTriangleArea, rims);
}

} // namespace surfadapt
