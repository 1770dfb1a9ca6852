#pragma once

#include "Core/Base/Tensor.h"
#include "Core/Surface/BarycentricPoint.h"

namespace surfadapt
{

/// What varies linearly over a triangle.
enum class MetricInterpolation
{
  /// The logarithm of the metric: sizes vary geometrically.
  LogEuclidean,
  /// The metric (RR-2672, section 2.2), which favours the small sizes.
  Linear,
  /// Its inverse (remark 2), which favours the large ones.
  Inverse
};

/// The length of an edge, from its lengths in the metrics at its two ends.
inline double EdgeLength(MetricInterpolation interpolation, double a, double b)
{
  if (interpolation == MetricInterpolation::Linear)
  {
    return 2 * (a * a + a * b + b * b) / (3 * (a + b));
  }
  if (interpolation == MetricInterpolation::Inverse)
  {
    return 2 * a * b / (a + b);
  }
  // The logarithmic mean, (a - b) / log(a / b), to within 0.2% up to a ratio of 4.
  return std::max(a, b) < 4 * std::min(a, b) ? (a + b + 4 * std::sqrt(a * b)) / 6
                                             : (a - b) / std::log(a / b);
}

/// About how many triangles a mesh with unit edges has.
struct TriangleDemand
{
  double total = 0;
  /// On this process's own triangles.
  double own = 0;
};

/// A metric over a mesh, from a positive definite tensor at each point.
class MetricField
{
public:
  /// The mesh outlives the field.
  MetricField(const SurfaceMesh& over, std::vector<Tensor> atPoints, MetricInterpolation how,
    const Execution& execution);

  virtual ~MetricField() = default;
  MetricField(const MetricField&) = delete;
  MetricField& operator=(const MetricField&) = delete;

  const SurfaceMesh& Mesh() const { return mesh; }
  MetricInterpolation Interpolation() const { return interpolation; }
  virtual bool IsIsotropic() const { return isIsotropic; }
  const Tensor& AtPoint(Id p) const { return tensors[p]; }

  /// A location outside its triangle counts as the nearest one inside.
  virtual Tensor At(const BarycentricPoint& location) const;

  /// Of one of the mesh's own half-edges.
  double Length(Id halfEdge) const;

  /// Of one of its triangles, by interpolation.
  double Area(Id triangle) const;

  virtual TriangleDemand TriangleCount(const Execution& execution) const;

protected:
  const SurfaceMesh& mesh;

private:
  MetricInterpolation interpolation;
  bool isIsotropic;
  bool isConstant;
  std::vector<Tensor> tensors;
  /// The logarithms or inverses.
  std::vector<Tensor> transformed;
};

TriangleDemand WantedTriangles(const SurfaceMesh& mesh, const std::vector<Tensor>& atPoints,
  MetricInterpolation interpolation, const Execution& execution);

/// The edge length at which that many equilateral triangles cover the surface.
double EvenEdgeLength(const SurfaceMesh& mesh, double triangles, const Execution& execution);

} // namespace surfadapt
