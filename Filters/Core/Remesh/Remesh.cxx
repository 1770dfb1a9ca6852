#include "Core/Remesh/Remesh.h"

#include "Core/Base/Errors.h"
#include "Core/Mesh/Distance.h"
#include "Core/Mesh/Features.h"
#include "Core/Remesh/Adaptation.h"
#include "Core/Remesh/Conversion.h"
#include "Core/Surface/BezierSurface.h"
#include "Core/Surface/FacetSurface.h"
#include "Core/Surface/GuidedSurface.h"
#include "Core/Surface/HermiteSurface.h"
#include "Core/Surface/TetheredSurface.h"

#include <memory>

namespace surfadapt
{
namespace
{

void FixBoundaryPoints(SurfaceMesh& mesh)
{
  for (Id h = 0; h < Count(mesh.corners); ++h)
  {
    if (mesh.mates[h] == h)
    {
      mesh.pointFlags[mesh.corners[h]] |= point::Fixed;
      mesh.pointFlags[mesh.corners[Next(h)]] |= point::Fixed;
    }
  }
}

std::unique_ptr<SurfaceModel> FreeSurface(
  const SurfaceMesh& mesh, SurfaceKind kind, const Execution& execution)
{
  if (kind == SurfaceKind::Facets)
  {
    return std::make_unique<FacetSurface>(mesh, execution);
  }
  if (kind == SurfaceKind::HermiteDiffuse)
  {
    return std::make_unique<HermiteSurface>(mesh, execution);
  }
  return std::make_unique<BezierSurface>(mesh, NormalOptions{}, execution);
}

/// The surface to put points on: over the mesh, and within `deviation` of the geometry.
class Shape
{
public:
  Shape(SurfaceMesh& mesh, const SurfaceMesh* geometry, const RemeshOptions& options,
    double deviation, const Execution& execution)
    : model(FreeSurface(geometry != nullptr ? *geometry : mesh, options.surface, execution))
  {
    if (deviation > 0)
    {
      // The other half is for the chords.
      model = std::make_unique<TetheredSurface>(std::move(model), deviation / 2);
    }
    if (geometry != nullptr)
    {
      guided = GuideBy(*model, mesh, options.featureAngle, execution);
    }
  }

  const SurfaceModel& Surface() const { return guided ? *guided : *model; }

private:
  std::unique_ptr<SurfaceModel> model;
  std::unique_ptr<SurfaceModel> guided;
};

std::optional<Vec3> FindStray(
  const PlacedMesh& result, const SurfaceMesh& geometry, double limit, const Execution& execution)
{
  const TriangleView made{ result.points, result.corners };
  const TriangleView given{ geometry.points, geometry.corners };
  const auto all = [](Id) { return true; };
  const std::optional<Vec3> stray = FindStrayPoint(made, all, given, limit, execution);
  return stray ? stray : FindStrayPoint(given, all, made, limit, execution);
}

class Remesher
{
public:
  Remesher(SurfaceMesh& input, SurfaceMesh* given, const RemeshOptions& settings,
    const Execution& execution)
    : mesh(input)
    , geometry(given)
    , options(settings)
    , limits(settings.limits)
  {
    if (options.preserveBoundary)
    {
      FixBoundaryPoints(mesh);
    }
    FindFeatures(mesh, options.featureAngle, execution.Stage(0, 0.4));
    wanted = options.metric ? ReadMetric(mesh, *options.metric, execution)
                            : EvenMetric(mesh, options.edgeLength, execution);
    Limit(execution.Stage(0.5, 1));
    if (geometry != nullptr)
    {
      FindFeatures(*geometry, options.featureAngle, execution.Stage(1, 1));
    }
  }

  /// The walls that Envelope draws are not exact, so the result is checked by other means.
  PlacedMesh WithinDeviation(const Execution& execution)
  {
    const double limit = options.maximumDeviation;
    const SurfaceMesh& defining = geometry != nullptr ? *geometry : mesh;
    if (limit < 4 * defining.resolution)
    {
      throw InputError("MaximumDeviation (", limit,
        ") is below the rounding of the coordinates. Set it to at least ", 8 * defining.resolution,
        ".");
    }
    std::optional<Vec3> stray;
    for (const double share : { 0.97, 0.75, 0.5 })
    {
      PlacedMesh result = ToCount(share * (limit - defining.resolution), execution.Stage(0, 0.8));
      stray = FindStray(result, defining, limit - defining.resolution, execution);
      if (!stray)
      {
        return result;
      }
    }
    throw InputError("MaximumDeviation (", limit, ") cannot be kept near (", stray->x(), ", ",
      stray->y(), ", ", stray->z(), "). Raise it",
      geometry != nullptr
        ? ", or give a Geometry that the input covers, with its fixed points on it."
        : ".");
  }

  /// Features and rims add triangles that the metric does not tell of, most of all to a few.
  PlacedMesh ToCount(double deviation, const Execution& execution)
  {
    const Shape shape(mesh, geometry, options, deviation, execution.Stage(0, 0.1));
    const auto adapt = [&](const Execution& stage)
    {
      const Background background(shape.Surface(), *metric, deviation, stage);
      return CloseUp(Adapt(CutOpen(background, options.preserveBoundary, stage), background,
                       { wantedTriangles, options.mostTriangles }, stage),
        background, stage);
    };
    PlacedMesh best = adapt(execution.Stage(0.1, 1));
    const double target = options.limits.targetTriangles;
    const auto ratioOf = [&](const PlacedMesh& made) { return Count(made.corners) / (3 * target); };
    const auto missOf = [&](const PlacedMesh& made) { return std::abs(std::log(ratioOf(made))); };
    const bool mayCorrect = deviation == 0 && std::abs(wantedTriangles - target) < 0.02 * target;
    double ratio = mayCorrect ? ratioOf(best) : 1;
    for (Id retry = 0; retry < 2 && mayCorrect && missOf(best) > 0.06 && missOf(best) < 0.7;
         ++retry)
    {
      limits.targetTriangles /= ratio;
      Limit(execution.Stage(1, 1));
      PlacedMesh other = adapt(execution.Stage(1, 1));
      ratio = ratioOf(other);
      if (missOf(other) < missOf(best))
      {
        best = std::move(other);
      }
    }
    return best;
  }

  /// The given metric, without the limits.
  NamedValues Sample(const std::vector<Place>& places, const Execution& execution)
  {
    if (!execution.All(Count(wanted), [&](Id p) { return wanted[p] == metric->AtPoint(p); }))
    {
      metric.emplace(mesh, std::move(wanted), options.interpolation, execution);
    }
    return SampleMetric(*options.metric, *metric, places, execution);
  }

private:
  void Limit(const Execution& execution)
  {
    const auto family = [&](Id p, double logScale)
    { return logScale == 0 ? wanted[p] : wanted[p] * std::exp(logScale); };
    metric.emplace(mesh, LimitMetric(mesh, family, 0, limits, options.interpolation, execution),
      options.interpolation, execution);
    wantedTriangles = metric->TriangleCount(execution);
    RefuseTooMany(wantedTriangles, options.mostTriangles, "Ask for larger edges");
  }

  SurfaceMesh& mesh;
  SurfaceMesh* geometry;
  const RemeshOptions& options;
  MetricLimits limits;
  std::vector<Tensor> wanted;
  std::optional<MetricField> metric;
  double wantedTriangles = 0;
};

} // namespace

Remeshed Remesh(SurfaceMesh& mesh, SurfaceMesh* geometry, const RemeshOptions& options,
  const Execution& execution)
{
  Remesher remesher(mesh, geometry, options, execution.Stage(0, 0.05));
  const Execution stage = execution.Stage(0.05, 0.99);
  Remeshed result{ options.maximumDeviation > 0 ? remesher.WithinDeviation(stage)
                                                : remesher.ToCount(0, stage),
    std::nullopt };
  if (options.metric)
  {
    result.metric = remesher.Sample(result.mesh.places, execution);
  }
  return result;
}

} // namespace surfadapt
