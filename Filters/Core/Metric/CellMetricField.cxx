#include "Core/Metric/CellMetricField.h"

#include "Core/Metric/GradedSizes.h"
#include "Core/Metric/SampledMetricField.h"
#include "Core/Metric/TensorFunctions.h"

namespace surfadapt
{

std::unique_ptr<MetricField> MakeCellMetricField(const SurfaceMesh& mesh,
  std::vector<Tensor> ofTriangles, double slope, MetricInterpolation interpolation,
  const Execution& execution)
{
  // A smaller step changes no triangle.
  constexpr double MaxStep = 1.15;
  const auto isFinerSide = [&](Id h)
  {
    const Id t = TriangleOf(h);
    bool isFiner = false;
    ForEachSibling(mesh.siblings, h,
      [&](Id side)
      {
        const Tensor& beyond = ofTriangles[TriangleOf(side)];
        if (!(beyond == ofTriangles[t]))
        {
          const double way = std::sqrt(
            ofTriangles[t].SquaredLength(mesh.Centroid(TriangleOf(side)) - mesh.Centroid(t)));
          isFiner = isFiner ||
            !IsPositiveDefinite(
              beyond * Square(std::min(MaxStep, 1 + slope * way)) + ofTriangles[t] * -1);
        }
      });
    return isFiner && mesh.sharing.OwnsTriangle(t);
  };
  const std::vector<Id> borders = execution.Select(Count(mesh.corners), isFinerSide);
  const Communicator& communicator = *mesh.sharing.communicator;
  const auto sourceOn = [&](Id i)
  {
    const Id h = borders[i];
    return SizeSource{ { mesh.Position(h), mesh.Position(Next(h)), mesh.Position(Next(h)) },
      ofTriangles[TriangleOf(h)] };
  };
  const auto graded = std::make_shared<GradedSizes>(
    communicator.AllGather(execution.Map(Count(borders), sourceOn)), slope, execution);
  const bool isIsotropic = !communicator.Any(
    !execution.All(Count(ofTriangles), [&](Id t) { return ofTriangles[t].IsIsotropic(); }));
  return std::make_unique<SampledMetricField>(
    mesh,
    [&mesh, graded, metrics = std::move(ofTriangles)](const BarycentricPoint& location)
    { return graded->Bound(FlatPosition(mesh, location), metrics[location.triangle]); },
    isIsotropic, interpolation, execution);
}

} // namespace surfadapt
