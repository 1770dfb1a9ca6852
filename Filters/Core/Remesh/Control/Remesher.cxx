#include "Core/Remesh/Control/Remesher.h"

#include "Core/Remesh/Context/FeatureSplitting.h"
#include "Core/Surface/ClampedSurface.h"
#include "Core/Surface/ProjectedSurface.h"

namespace surfadapt
{

void Remesher::StartFromGeometry(const Execution& execution)
{
  const auto isPlain = [&](Id h)
  {
    return !mesh.Has(h, edge::Curve.Without(edge::Sharp)) &&
      !mesh.PointHas(mesh.corners[h], point::Fixed);
  };
  if (HasGeometry() && mesh.sharing.IsWhole() && execution.All(Count(mesh.corners), isPlain))
  {
    geometryMap.emplace(mesh, *geometry, execution);
  }
}

void Remesher::BuildSurface(double deviation, const Execution& execution)
{
  maxDeviation = deviation;
  projected.reset();
  NormalOptions normals;
  if (!HasGeometry() && deviation == 0)
  {
    normals.isNegligible = [&](Id h) {
      return metric.Field().AtPoint(mesh.corners[h]).SquaredLength(mesh.EdgeVector(h)) <
        Square(0.3);
    };
  }
  surface = makeSurface(Defining(), normals, execution);
  if (deviation > 0)
  {
    // The other half is for the chords.
    surface = std::make_unique<ClampedSurface>(std::move(surface), deviation / 2);
  }
  if (HasGeometry() && !geometryMap)
  {
    projected = ProjectOnto(*surface, mesh, options.features.angle, execution);
  }
}

Adapted Remesher::Run(const Execution& execution) const
{
  const std::unique_ptr<MetricField> pulledBack =
    geometryMap ? geometryMap->PullBack(metric.Field(), execution) : nullptr;
  const RemeshContext context(projected ? *projected : *surface,
    pulledBack ? *pulledBack : metric.Field(), maxDeviation, execution);
  Adapted result = AdaptPiece(SplitAlongFeatures(context, options.preserveBoundary, execution),
    context, { metric.Demand().own, options.maxTriangles }, execution);
  if (geometryMap)
  {
    geometryMap->MoveToInput(result.mesh, execution);
  }
  return result;
}

} // namespace surfadapt
