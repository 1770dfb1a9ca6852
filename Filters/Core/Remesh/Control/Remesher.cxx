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
  if (!fallback.FlatPoints().empty())
  {
    surface = std::make_unique<FlattenedSurface>(std::move(surface), fallback.FlatPoints());
  }
  if (deviation > 0 && !options.exactSag)
  {
    // The other half is for the chords.
    surface = std::make_unique<ClampedSurface>(std::move(surface), deviation / 2);
  }
  if (HasGeometry() && !geometryMap)
  {
    projected = ProjectOnto(*surface, mesh, fallback.FeatureAngle(), execution);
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
  return { { Surface(), std::move(field), metric, options, maxDeviation, fallback.PinnedPlaces(),
             periodic ? &*periodic : nullptr },
    execution };
}

std::vector<Id> Remesher::UnderCrossings(const Adapted& result) const
{
  std::vector<Id> under;
  for (const Id p : CornersOf(result.mesh.corners, result.crossing, {}))
  {
    under.push_back(Surface().OnGeometry(result.mesh.locations[p]).triangle);
  }
  return under;
}

bool Remesher::IsWorthRepairing(const Adapted& result, const std::vector<Tally>& history) const
{
  const Id step = Count(history) - 1;
  const Tally& now = history.back();
  const Tally& earlier = history[std::max(0, step - tuning::StalledRepairs)];
  if (step >= tuning::MaxRounds ||
    now.triangles > tuning::MaxRefinementGrowth * history[0].triangles + tuning::SmallMesh)
  {
    return false;
  }
  if (now.faults < (step < tuning::StalledRepairs ? 2 : 1) * earlier.faults)
  {
    return true;
  }
  // Between close walls, finer triangles make more crossings until they are fine enough. A small
  // mesh can afford to wait for that while it still grows.
  const bool mayWait = step < tuning::MaxRefinements ||
    (now.triangles > 2 * earlier.triangles && now.triangles < tuning::SmallMesh / 3);
  return mayWait && intersections.HasNewCrossing() &&
    !fallback.HasTightBend(UnderCrossings(result));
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
  std::vector<Tally> history;
  for (Id step = 0;; ++step)
  {
    Adapted result = attempt.Result(late);
    const bool isFaulty = FindFaults(result, late);
    const double faults = communicator.Sum(Count(result.crossing) + Count(result.excess.triangles));
    history.push_back({ faults, attempt.TriangleCount() });
    if (isFaulty && !result.excess.position && faults < least.count)
    {
      least = { OnInput(finished(result), late), faults };
    }
    if (!isFaulty || !IsWorthRepairing(result, history))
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
  for (Id attempt = 0; attempt < tuning::MaxRestarts && !options.exactSag; ++attempt)
  {
    if (!communicator.Any(!result.crossing.empty()) && !result.excess.position)
    {
      break;
    }
    fallback.Advance(UnderCrossings(result), result, maxDeviation, late);
    BuildSurface(maxDeviation, late);
    result = AdaptAndRepair(least, late);
  }
  if (communicator.Sum(Count(result.crossing)) > least.count ||
    (result.excess.position && std::isfinite(least.count)))
  {
    result = std::move(least.result);
    // The warnings tell of the last mesh that was searched.
    FindFaults(result, late);
    return result;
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
