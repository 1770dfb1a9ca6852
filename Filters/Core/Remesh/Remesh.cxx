#include "Core/Remesh/Remesh.h"

#include "Core/Base/Errors.h"
#include "Core/Mesh/Hausdorff.h"
#include "Core/Metric/FaceMetricField.h"
#include "Core/Remesh/Conversion.h"
#include "Core/Remesh/Correspondence.h"
#include "Core/Remesh/Seams.h"
#include "Core/Remesh/Specks.h"
#include "Core/Surface/ProjectedSurface.h"

#include <utility>

namespace surfadapt
{
namespace
{

void FixBoundaryPoints(SurfaceMesh& mesh, const Execution& execution)
{
  for (const Id h :
    execution.Select(Count(mesh.corners), [&](Id h) { return mesh.siblings[h] == h; }))
  {
    mesh.pointFlags[mesh.corners[h]] |= point::Fixed;
    mesh.pointFlags[mesh.corners[Next(h)]] |= point::Fixed;
  }
}

/// Whether it has nothing to keep that its geometry lacks.
bool IsPlain(const SurfaceMesh& mesh, const Execution& execution)
{
  return mesh.sharing.IsWhole() &&
    execution.All(Count(mesh.corners),
      [&](Id h)
      {
        return !mesh.Has(h, edge::Curve.Without(edge::Sharp)) &&
          !mesh.PointHas(mesh.corners[h], point::Fixed);
      });
}

/// Whether both are closed, with the same Euler number: one then stands for all of the other.
bool AreClosedAlike(const SurfaceMesh& a, const SurfaceMesh& b, const Execution& execution)
{
  const auto isClosed = [&](const SurfaceMesh& mesh) {
    return execution.All(Count(mesh.corners), [&](Id h) { return !mesh.Has(h, edge::Boundary); });
  };
  return 2 * Count(a.points) - a.TriangleCount() == 2 * Count(b.points) - b.TriangleCount() &&
    isClosed(a) && isClosed(b) && std::abs(a.diagonal / b.diagonal - 1) < 0.2;
}

class Remesher
{
public:
  Remesher(SurfaceMesh& input, SurfaceMesh* given, const RemeshOptions& settings,
    const Execution& execution)
    : mesh(input)
    , communicator(*input.sharing.communicator)
    , geometry(given)
    , options(settings)
    , limits(settings.limits)
  {
    if (options.preserveBoundary)
    {
      FixBoundaryPoints(mesh, execution);
    }
    // These ask for the very triangles that were given.
    FeatureOptions features = options.features;
    features.mayMovePoints =
      options.maximumDeviation == 0 && options.surface != SurfaceKind::Facets;
    FindFeatures(mesh, features, execution.Stage(0, 0.4));
    wanted = options.metric ? ReadMetric(mesh, *options.metric, execution)
                            : EvenMetric(mesh, options.edgeLength, execution);
    rule = CurvatureRule::FromArray(options.ruleOfMetric, mesh, wanted, execution);
    Limit(execution.Stage(0.5, 1));
    target = limits.targetTriangles;
    if (target == 0 && !options.metric && options.edgeLength == 0)
    {
      target = GivenCount(execution);
    }
    else if (target == 0 && std::abs(count.total - options.targetOfMetric) < 0.1 * count.total)
    {
      target = options.targetOfMetric;
      // To scale a metric spoils its edges' lengths, so only a clear miss is worth it.
      toleratedMiss = 0.075;
    }
    if (geometry != nullptr)
    {
      FindFeatures(*geometry, features, execution.Stage(1, 1));
    }
    else
    {
      DropSpecks(mesh, *metric, rule.has_value(), options.features.angle, execution.Stage(1, 1));
    }
  }

  /// Features and rims add triangles that the metric does not tell of, most of all to a few.
  Adapted ToCount(const Execution& execution)
  {
    // A much coarser input may have lost creases that no refinement brings back.
    if (geometry != nullptr && IsPlain(mesh, execution) &&
      mesh.TriangleCount() < std::min<double>(count.total, geometry->TriangleCount()) / 2 &&
      AreClosedAlike(mesh, *geometry, execution))
    {
      detour.emplace(mesh, *geometry, execution.Stage(0, 0));
    }
    const SurfaceModel& surface = BuildSurface(0, execution.Stage(0, 0.1));
    Adapted best = AdaptOn(surface, 0, execution.Stage(0.1, 1));
    if (!(count.total > 0.98 * target && count.total < 3 * target))
    {
      return best;
    }
    const auto missOf = [&](const Adapted& made)
    { return std::log(communicator.Sum(Count(made.mesh.corners)) / (3 * target)); };
    double miss = missOf(best);
    double least = std::abs(miss);
    // How strongly the count follows the metric: less where features make most of the triangles.
    double response = 1;
    // A small mesh misses by more, and costs little to make again.
    const bool isSmall = std::max(target, GivenCount(execution)) < 30000;
    for (Id retry = 0;
         least > toleratedMiss && (isSmall ? retry < 5 : retry < 2 && least > 0.06 && least < 0.7);
         ++retry)
    {
      const double before = count.total;
      const double maxStep = std::max(std::abs(miss), 0.7);
      limits.targetTriangles = before * std::exp(std::clamp(-miss / response, -maxStep, maxStep));
      if (options.maxTriangles > 0)
      {
        limits.targetTriangles =
          std::min<double>(limits.targetTriangles, static_cast<double>(options.maxTriangles));
      }
      Limit(execution.Stage(1, 1));
      // The limits on the sizes leave no choice.
      if (std::abs(count.total / before - 1) < 0.01)
      {
        break;
      }
      Adapted other = AdaptOn(surface, 0, execution.Stage(1, 1));
      const double earlier = std::exchange(miss, missOf(other));
      response = std::clamp((miss - earlier) / std::log(count.total / before), response / 3, 1.0);
      if (std::abs(miss) < least)
      {
        least = std::abs(miss);
        best = std::move(other);
      }
    }
    return best;
  }

  /// The walls that Envelope draws are not exact, so the result is checked by other means.
  Adapted WithinDeviation(const Execution& execution)
  {
    const double rounding = Defining().resolution;
    const double limit = options.maximumDeviation - rounding;
    if (limit < 3 * rounding)
    {
      throw InputError("MaximumDeviation (", options.maximumDeviation,
        ") is below the rounding of the coordinates. Set it to at least ", 8 * rounding, ".");
    }
    // The geometry's own triangles are a start that is within any distance.
    if (geometry != nullptr && IsPlain(mesh, execution))
    {
      detour.emplace(mesh, *geometry, execution.Stage(0, 0));
    }
    std::vector<Vec3> strays;
    for (const double share : { 0.97, 0.75, 0.5 })
    {
      Adapted result = AdaptOn(BuildSurface(share * limit, execution.Stage(0, 0.1)), share * limit,
        execution.Stage(0.1, 0.9));
      if (strays = FindStrays(result.mesh, limit, execution); strays.empty())
      {
        return result;
      }
    }
    throw InputError("MaximumDeviation (", options.maximumDeviation, ") cannot be kept near (",
      strays[0].x(), ", ", strays[0].y(), ", ", strays[0].z(), "). Raise it",
      geometry != nullptr ? ", or set it on every remeshing since the Geometry." : ".");
  }

  /// The given metric, without the limits.
  NamedValues Sample(const std::vector<BarycentricPoint>& locations, const Execution& execution)
  {
    if (rule ||
      !execution.All(Count(wanted), [&](Id p) { return wanted[p] == metric->AtPoint(p); }))
    {
      metric = MakeMetricField(mesh, std::move(wanted), options.interpolation, rule, execution);
    }
    return SampleMetric(*options.metric, *metric, locations, execution);
  }

private:
  const SurfaceMesh& Defining() const { return geometry != nullptr ? *geometry : mesh; }

  double GivenCount(const Execution& execution) const
  {
    return SumOverTriangles(mesh, execution, [](Id) { return 1; });
  }

  void Limit(const Execution& execution)
  {
    const auto family = [&](Id p, double logScale)
    { return logScale == 0 ? wanted[p] : wanted[p] * std::exp(logScale); };
    double scale = 0;
    const auto fieldOf = [&](std::vector<Tensor> metrics)
    {
      return MakeMetricField(mesh, std::move(metrics), options.interpolation,
        rule ? std::optional(rule->Then(scale, limits)) : std::nullopt, execution);
    };
    const TriangleCounter countOf = [&](const std::vector<Tensor>& metrics, double logScale)
    {
      scale = logScale;
      return fieldOf(metrics)->TriangleCount(execution).total;
    };
    metric = fieldOf(LimitMetric(
      mesh, family, 0, limits, options.interpolation, execution, rule ? countOf : nullptr));
    count = metric->TriangleCount(execution);
    // A target at the limit is met only to a few percent.
    CheckTriangleLimit(count.total, options.maxTriangles, "Ask for larger edges",
      count.total < 1.05 * limits.targetTriangles &&
          limits.targetTriangles <= static_cast<double>(options.maxTriangles)
        ? 1.05
        : 1);
  }

  const SurfaceModel& BuildSurface(double deviation, const Execution& execution)
  {
    projected.reset();
    NormalOptions normals;
    if (geometry == nullptr && deviation == 0)
    {
      normals.isNegligible = [&](Id h)
      { return metric->AtPoint(mesh.corners[h]).SquaredLength(mesh.EdgeVector(h)) < Square(0.3); };
    }
    // The other half is for the chords.
    shape = MakeSurface(Defining(), options.surface, deviation / 2, normals, execution);
    if (geometry != nullptr && !detour)
    {
      projected = ProjectOnto(*shape, mesh, options.features.angle, execution);
    }
    return projected ? *projected : *shape;
  }

  Adapted AdaptOn(const SurfaceModel& surface, double deviation, const Execution& execution) const
  {
    const std::unique_ptr<MetricField> borrowed =
      detour ? detour->Borrow(*metric, execution) : nullptr;
    const Background background(surface, borrowed ? *borrowed : *metric, deviation, execution);
    WorkMesh start = CutOpen(background, options.preserveBoundary, execution);
    const AdaptationOptions settings{ count.own, options.maxTriangles };
    Adapted result = mesh.sharing.IsWhole()
      ? CloseUp(Adapt(std::move(start), background, settings, execution), background, execution)
      : AdaptPiece(std::move(start), background, settings, execution);
    if (detour)
    {
      detour->MoveToInput(result.mesh, execution);
    }
    return result;
  }

  std::vector<Vec3> FindStrays(
    const MappedMesh& result, double limit, const Execution& execution) const
  {
    const TriangleView made{ result.points, result.corners };
    const TriangleView given{ Defining().points, Defining().corners };
    std::optional<Vec3> stray = FindPointBeyond(made, given, limit, execution);
    // A piece does not have all the triangles over its geometry; this way Envelope is exact.
    if (!stray && mesh.sharing.IsWhole())
    {
      stray = FindPointBeyond(given, made, limit, execution);
    }
    return communicator.AllGather(stray ? std::vector{ *stray } : std::vector<Vec3>());
  }

  SurfaceMesh& mesh;
  const Communicator& communicator;
  SurfaceMesh* geometry;
  const RemeshOptions& options;
  MetricLimits limits;
  /// The number of triangles to aim for, or 0.
  double target = 0;
  double toleratedMiss = 0.012;
  std::vector<Tensor> wanted;
  std::optional<CurvatureRule> rule;
  std::unique_ptr<MetricField> metric;
  TriangleDemand count;
  std::unique_ptr<SurfaceModel> shape;
  std::unique_ptr<SurfaceModel> projected;
  /// Set if the geometry's own triangles are remeshed in the input's stead.
  std::optional<Correspondence> detour;
};

} // namespace

Remeshed Remesh(SurfaceMesh& mesh, SurfaceMesh* geometry, const RemeshOptions& options,
  const Execution& execution)
{
  Remesher remesher(mesh, geometry, options, execution.Stage(0, 0.05));
  const Execution stage = execution.Stage(0.05, 0.99);
  Adapted adapted =
    options.maximumDeviation > 0 ? remesher.WithinDeviation(stage) : remesher.ToCount(stage);
  Remeshed result{ std::move(adapted.mesh), std::nullopt, {} };
  if (adapted.isStuck)
  {
    result.warnings.emplace_back("Some edges are over four times as long as asked, since to split "
                                 "them would fold the surface. Set a FeatureAngle that makes "
                                 "creases of its sharp bends, or larger sizes there.");
  }
  const double made = mesh.sharing.communicator->Sum(Count(result.mesh.corners)) / 3;
  if (const double target = options.limits.targetTriangles;
      target > 0 && std::abs(made - target) > 0.1 * target + 2)
  {
    result.warnings.push_back(
      Format("The result has ", std::llround(made), " triangles, not the ", std::llround(target),
        " of TargetNumberOfTriangles: features, shape and the other limits come first."));
  }
  if (options.metric)
  {
    result.metric = remesher.Sample(result.mesh.locations, execution);
  }
  return result;
}

} // namespace surfadapt
