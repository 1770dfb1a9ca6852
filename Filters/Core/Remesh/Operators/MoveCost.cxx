#include "Core/Remesh/Operators/MoveCost.h"

namespace surfadapt
{

MoveCost GradientAndHessian(const WorkMesh& mesh, const Vertex& v,
  const std::vector<HalfEdgeId>& corners, double springWeight)
{
  // Keeps a flat triangle from dividing by zero.
  constexpr double MinSquaredAspect = 1e-12;
  MoveCost cost{ Vec3::Zero(), Tensor::Isotropic(0) };
  Vec3 springs = Vec3::Zero();
  Tensor stiffness = Tensor::Isotropic(0);
  double meanSquare = 0;
  for (const HalfEdgeId corner : corners)
  {
    const Vertex& b = mesh.To(corner);
    const Vertex& c = mesh.Apex(corner);
    const Tensor metric = (v.metric + b.metric + c.metric) * (1.0 / 3);
    const Vec3 base = c.position - b.position;
    const Vec3 median = v.position - b.position - base / 2;
    const Vec3 baseImage = metric * base;
    const Vec3 medianImage = metric * median;
    const double squaredBase = baseImage.dot(base);
    const double along = baseImage.dot(median) / squaredBase;
    const Vec3 heightImage = medianImage - along * baseImage;
    const double squaredMedian = medianImage.dot(median);
    const double squaredHeight =
      std::max(squaredMedian - along * along * squaredBase, MinSquaredAspect * squaredBase);
    const double squares = 3 * squaredBase / 2 + 2 * squaredMedian;
    // The inverse mean ratio is squares / scale; squaring it makes the worst triangle count most.
    const double squaredScale = 12 * squaredBase * squaredHeight;
    const double weight = squares / squaredScale;
    cost.gradient += weight * (4 * medianImage - (squares / squaredHeight) * heightImage);
    const double extra = std::max(0.0, 3 * squaredBase / squaredHeight - 4) / squaredHeight;
    cost.hessian = cost.hessian + metric * (4 * weight) +
      Tensor::Of(heightImage * heightImage.transpose()) * (weight * extra);
    // Weights by the area in space: in the metric they would draw vertices to its fine end.
    const double area =
      v.HasNormal() ? std::abs(base.cross(median).dot(v.normal)) : base.cross(median).norm();
    springs += area * medianImage;
    stiffness = stiffness + metric * area;
    meanSquare += area * squares / 3;
  }
  const double weight = springWeight * Count(corners) / meanSquare;
  cost.gradient += weight * springs;
  cost.hessian = cost.hessian + stiffness * weight;
  return cost;
}

} // namespace surfadapt
