#include "Core/Remesh/Remesh.h"

#include "Core/Base/Errors.h"
#include "Core/Mesh/Features.h"
#include "Core/Remesh/Adaptation.h"
#include "Core/Surface/BezierSurface.h"
#include "Core/Surface/FacetSurface.h"
#include "Core/Surface/GuidedSurface.h"
#include "Core/Surface/HermiteSurface.h"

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

std::unique_ptr<SurfaceModel> BuildSurface(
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

} // namespace

Remeshed Remesh(SurfaceMesh& mesh, SurfaceMesh* geometry, const RemeshOptions& options,
  const Execution& execution)
{
  if (options.preserveBoundary)
  {
    FixBoundaryPoints(mesh);
  }
  FindFeatures(mesh, options.featureAngle, execution.Stage(0, 0.02));
  std::vector<Tensor> wanted = options.metric ? ReadMetric(mesh, *options.metric, execution)
                                              : EvenMetric(mesh, options.edgeLength, execution);
  const MetricField metric(mesh,
    LimitMetric(
      mesh, [&](Id p, double logScale) { return wanted[p] * std::exp(logScale); }, 0,
      options.limits, options.interpolation, execution.Stage(0.02, 0.04)),
    options.interpolation, execution);
  RefuseTooMany(metric.TriangleCount(execution), options.mostTriangles, "Ask for larger edges");

  std::unique_ptr<SurfaceModel> shape;
  std::unique_ptr<SurfaceModel> surface;
  if (geometry != nullptr)
  {
    FindFeatures(*geometry, options.featureAngle, execution.Stage(0.04, 0.05));
    shape = BuildSurface(*geometry, options.surface, execution.Stage(0.05, 0.1));
    surface = GuideBy(*shape, mesh, options.featureAngle, execution.Stage(0.1, 0.15));
  }
  else
  {
    surface = BuildSurface(mesh, options.surface, execution.Stage(0.04, 0.15));
  }

  Remeshed result{ Adapt(*surface, metric, { options.preserveBoundary, options.mostTriangles },
                     execution.Stage(0.15, 0.99)),
    std::nullopt };
  if (options.metric)
  {
    const MetricField given(mesh, std::move(wanted), options.interpolation, execution);
    result.metric = SampleMetric(*options.metric, given, result.mesh.places, execution);
  }
  return result;
}

} // namespace surfadapt
