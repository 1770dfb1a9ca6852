#pragma once

#include "Core/Metric/MetricField.h"
#include "Core/Remesh/WorkMesh/Vertex.h"

namespace surfadapt
{

/// Lengths and areas in the metrics that the vertices carry.
class MetricMeasure
{
public:
  explicit MetricMeasure(const MetricField& field)
    : isIsotropic(field.IsIsotropic())
    , interpolation(field.Interpolation())
  {
  }

  bool IsIsotropic() const { return isIsotropic; }

  double SquaredLength(const Tensor& metric, const Vec3& edge) const
  {
    return isIsotropic ? metric.c[0] * edge.squaredNorm() : metric.SquaredLength(edge);
  }

  double Length(const Vertex& a, const Vertex& b) const
  {
    const Vec3 edge = b.position - a.position;
    const double atA = SquaredLength(a.metric, edge);
    const double atB = SquaredLength(b.metric, edge);
    return atA == atB ? std::sqrt(atA) : EdgeLength(interpolation, std::sqrt(atA), std::sqrt(atB));
  }

  static double Area(const Vertex& a, const Vertex& b, const Vertex& c)
  {
    const Mat2 gram =
      (a.metric + b.metric + c.metric).Gram(b.position - a.position, c.position - a.position);
    return std::sqrt(std::max(0.0, gram.determinant())) / 6;
  }

private:
  bool isIsotropic;
  MetricInterpolation interpolation;
};

} // namespace surfadapt
