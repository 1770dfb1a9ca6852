#include "Core/Remesh/Control/Remesher.h"

#include "Core/Remesh/Context/FeatureSplitting.h"
#include "Core/Remesh/Control/LocalRepair.h"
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

Adapted Remesher::AdaptOnSurface(bool isChecked, const Execution& execution)
{
  const std::unique_ptr<MetricField> pulledBack =
    geometryMap ? geometryMap->PullBack(metric.Field(), execution) : nullptr;
  RemeshContext context(Surface(), pulledBack ? *pulledBack : metric.Field(),
    tuning::EnvelopeFraction * maxDeviation, execution);
  context.coarsening = metric.Coarsening();
  WorkMesh start = SplitAlongFeatures(context, options.preserveBoundary, execution);
  pins.Apply(start, execution);
  PieceAdapter adapter(
    std::move(start), context, { metric.Demand().own, options.maxTriangles }, execution);
  const Execution late = execution.Stage(1, 1);
  const auto resultOf = [&](bool grades)
  {
    const std::optional<Vec3> sliver = grades
      ? GradeToFeatures(adapter, context, options, metric.Demand().total, late)
      : std::nullopt;
    Adapted made = adapter.Result(late);
    made.sliver = sliver;
    return made;
  };
  Adapted result = resultOf(metric.IsIsotropic() || options.minimumAngle > 0);
  if (!isChecked)
  {
    return result;
  }
  const Communicator& communicator = *mesh.sharing.communicator;
  const double maxCount = tuning::MaxRefinementGrowth * adapter.TriangleCount() + tuning::SmallMesh;
  double firstFaults = 0;
  for (Id step = 0;; ++step)
  {
    if (maxDeviation > 0)
    {
      result.excess = FindExcess(
        { result.mesh.points, result.mesh.corners }, Defining(), maxDeviation, communicator, late);
    }
    const bool isFaulty = HasNewIntersections(result, late) || result.excess.position;
    const double faults = communicator.Sum(Count(result.crossing) + Count(result.excess.triangles));
    firstFaults = step == 0 ? faults : firstFaults;
    if (isFaulty && !result.excess.position && faults < fewestCrossings)
    {
      fewestCrossings = faults;
      leastCrossing = result;
    }
    // Where the surface itself crosses, finer triangles only make more crossings.
    const bool mayEnd = faults < 4 * firstFaults && !result.excess.position;
    if (!isFaulty || step >= (mayEnd ? tuning::MaxRounds : tuning::MaxRefinements) ||
      adapter.TriangleCount() > maxCount)
    {
      return result;
    }
    if (result.excess.position)
    {
      // Or the same operations would make the same triangles again.
      context.envelope->Shrink(tuning::EnvelopeShrink);
    }
    RepairFaults(adapter, context, result, step >= 2, late);
    result = resultOf(options.minimumAngle > 0);
  }
}

Adapted Remesher::Run(const Execution& execution)
{
  const Communicator& communicator = *mesh.sharing.communicator;
  fewestCrossings = std::numeric_limits<double>::infinity();
  Adapted result = AdaptOnSurface(true, execution);
  const Execution late = execution.Stage(1, 1);
  for (Id attempt = 0; attempt < tuning::MaxRestarts; ++attempt)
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
    const bool crosses = communicator.Any(!under.empty());
    if (!crosses && !result.excess.position)
    {
      break;
    }
    pins.AddAtExcess(result, maxDeviation, communicator);
    if (crosses && FlattenTriangles(Defining(), under, communicator, isFlat))
    {
      BuildSurface(maxDeviation, late);
    }
    else
    {
      pins.AddAtTriangles(Defining(), under, communicator);
    }
    result = AdaptOnSurface(true, late);
  }
  if (communicator.Sum(Count(result.crossing)) > fewestCrossings ||
    (result.excess.position && std::isfinite(fewestCrossings)))
  {
    result = std::move(leastCrossing);
  }
  leastCrossing = {};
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
