#include "Core/Remesh/Control/Remesher.h"

#include "Core/Remesh/Context/FeatureSplitting.h"
#include "Core/Remesh/Tuning.h"
#include "Core/Surface/ClampedSurface.h"
#include "Core/Surface/FlattenedSurface.h"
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
    normals.isNegligible = [&](Id h)
    {
      return metric.Field().AtPoint(mesh.corners[h]).SquaredLength(mesh.EdgeVector(h)) <
        Square(tuning::NegligibleEdge);
    };
  }
  surface = makeSurface(Defining(), normals, execution);
  if (!isFlat.empty())
  {
    surface = std::make_unique<FlattenedSurface>(std::move(surface), isFlat);
  }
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

bool Remesher::HasNewIntersections(Adapted& result, const Execution& execution)
{
  if (!options.preventsSelfIntersections)
  {
    return false;
  }
  result.crossing = intersections.Find({ result.mesh.points, result.mesh.corners }, execution);
  return mesh.sharing.communicator->Any(!result.crossing.empty());
}

Adapted Remesher::AdaptOnSurface(bool keepsWallsApart, const Execution& execution)
{
  const std::unique_ptr<MetricField> pulledBack =
    geometryMap ? geometryMap->PullBack(metric.Field(), execution) : nullptr;
  const RemeshContext context(
    Surface(), pulledBack ? *pulledBack : metric.Field(), maxDeviation, execution);
  PieceAdapter adapter(SplitAlongFeatures(context, options.preserveBoundary, execution), context,
    { metric.Demand().own, options.maxTriangles }, execution);
  const Execution late = execution.Stage(1, 1);
  Adapted result = adapter.Result(late);
  if (!keepsWallsApart)
  {
    return result;
  }
  const Communicator& communicator = *mesh.sharing.communicator;
  const auto triangleCount = [&] { return communicator.Sum(Count(result.mesh.corners)) / 3; };
  const double maxCount = tuning::MaxRefinementGrowth * triangleCount() + tuning::SmallMesh;
  for (Id step = 0;; ++step)
  {
    if (!HasNewIntersections(result, late) || step == tuning::MaxRefinements ||
      triangleCount() > maxCount)
    {
      return result;
    }
    adapter.Refine(result.crossing, late);
    result = adapter.Result(late);
  }
}

Adapted Remesher::Run(const Execution& execution)
{
  const Communicator& communicator = *mesh.sharing.communicator;
  Adapted result = AdaptOnSurface(true, execution);
  const Execution late = execution.Stage(1, 1);
  for (Id attempt = 0; attempt < tuning::MaxFlattenings; ++attempt)
  {
    std::vector<Id> under;
    for (const Id t : result.crossing)
    {
      for (Id corner = 3 * t; corner < 3 * t + 3; ++corner)
      {
        under.push_back(
          Surface().OnGeometry(result.mesh.locations[result.mesh.corners[corner]]).triangle);
      }
    }
    if (!communicator.Any(!under.empty()) ||
      !FlattenTriangles(Defining(), under, communicator, isFlat))
    {
      break;
    }
    BuildSurface(maxDeviation, late);
    result = AdaptOnSurface(true, late);
  }
  return OnInput(std::move(result), late);
}

Adapted Remesher::RunUnchecked(const Execution& execution)
{
  return OnInput(AdaptOnSurface(false, execution), execution.Stage(1, 1));
}

Adapted Remesher::OnInput(Adapted result, const Execution& execution) const
{
  if (geometryMap)
  {
    geometryMap->MoveToInput(result.mesh, execution);
  }
  return result;
}

} // namespace surfadapt
