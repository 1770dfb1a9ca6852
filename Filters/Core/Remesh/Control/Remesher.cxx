#include "Core/Remesh/Control/Remesher.h"

#include "Core/Metric/SampledMetricField.h"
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
  if (HasGeometry() && mesh.sharing.IsWhole() && !options.levelSet &&
    options.periodicities.empty() && execution.All(Count(mesh.corners), isPlain))
  {
    geometryMap.emplace(mesh, *geometry, execution);
  }
}

void Remesher::BuildSurface(double deviation, const Execution& execution)
{
  maxDeviation = deviation;
  periodic.reset();
  cutSurface.reset();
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
  if (options.levelSet)
  {
    cut.emplace(mesh, *options.levelSet, options.levelSetValue, options.features.angle,
      options.preserveBoundary, execution);
    cutSurface = std::make_unique<CutSurface>(Surface(), *cut, execution);
  }
  if (!options.periodicities.empty())
  {
    periodic.emplace(Surface().Mesh(), options, execution);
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

bool Remesher::FindFaults(Adapted& result, const Execution& execution)
{
  if (maxDeviation > 0)
  {
    result.excess = FindExcess({ result.mesh.points, result.mesh.corners }, Defining(),
      maxDeviation, *mesh.sharing.communicator, execution);
  }
  return HasNewIntersections(result, execution) || result.excess.position;
}

Attempt Remesher::Start(const Execution& execution) const
{
  const MetricField& given = metric.Field();
  std::shared_ptr<const MetricField> field(std::shared_ptr<void>(), &given);
  if (geometryMap)
  {
    field = geometryMap->PullBack(given, execution);
  }
  else if (cutSurface)
  {
    field = std::make_shared<SampledMetricField>(
      cut->mesh,
      [&](const BarycentricPoint& location) { return given.At(cutSurface->OnUncut(location)); },
      given.IsIsotropic(), given.Interpolation(), execution);
  }
  return { { Surface(), std::move(field), metric, options, maxDeviation, pins,
             periodic ? &*periodic : nullptr },
    execution };
}

Adapted Remesher::AdaptAndRepair(LeastCrossing& least, const Execution& execution)
{
  const Communicator& communicator = *mesh.sharing.communicator;
  const Execution late = execution.Stage(1, 1);
  Attempt attempt = Start(execution);
  const auto finished = [&](Adapted result)
  {
    if (periodic && periodic->HasFaces())
    {
      attempt.CopyFaces(result, late);
      FindFaults(result, late);
    }
    return result;
  };
  const double maxCount = tuning::MaxRefinementGrowth * attempt.TriangleCount() + tuning::SmallMesh;
  double firstFaults = 0;
  for (Id step = 0;; ++step)
  {
    Adapted result = attempt.Result(late);
    const bool isFaulty = FindFaults(result, late);
    const double faults = communicator.Sum(Count(result.crossing) + Count(result.excess.triangles));
    firstFaults = step == 0 ? faults : firstFaults;
    if (isFaulty && !result.excess.position && faults < least.count)
    {
      least = { finished(result), faults };
    }
    // Where the surface itself crosses, finer triangles only make more crossings.
    // So they do for a while between flat facets, which a small mesh can afford to wait for.
    const bool mayEnd =
      (faults < 4 * firstFaults || attempt.TriangleCount() < tuning::SmallMesh / 3) &&
      !result.excess.position;
    if (!isFaulty || step >= (mayEnd ? tuning::MaxRounds : tuning::MaxRefinements) ||
      attempt.TriangleCount() > maxCount)
    {
      return finished(std::move(result));
    }
    attempt.Repair(result, step >= 2, late);
  }
}

Adapted Remesher::Run(const Execution& execution)
{
  const Communicator& communicator = *mesh.sharing.communicator;
  LeastCrossing least;
  Adapted result = AdaptAndRepair(least, execution);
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
    result = AdaptAndRepair(least, late);
  }
  if (communicator.Sum(Count(result.crossing)) > least.count ||
    (result.excess.position && std::isfinite(least.count)))
  {
    result = std::move(least.result);
    // The warnings tell of the last mesh that was searched.
    FindFaults(result, late);
  }
  return OnInput(std::move(result), late);
}

Adapted Remesher::RunUnchecked(const Execution& execution)
{
  const Execution late = execution.Stage(1, 1);
  const Attempt attempt = Start(execution);
  Adapted result = attempt.Result(late);
  if (periodic && periodic->HasFaces())
  {
    attempt.CopyFaces(result, late);
  }
  return OnInput(std::move(result), late);
}

Adapted Remesher::OnInput(Adapted result, const Execution& execution) const
{
  if (geometryMap)
  {
    geometryMap->MoveToInput(result.mesh, execution);
  }
  if (cutSurface)
  {
    result.sides = cutSurface->MoveToUncut(result.mesh, execution);
  }
  return result;
}

} // namespace surfadapt
