#include "Core/Remesh/Remesh.h"

#include "Core/Remesh/Control/CountControl.h"
#include "Core/Remesh/Control/Defeaturing.h"
#include "Core/Remesh/Control/DeviationControl.h"
#include "Core/Remesh/Control/Selection.h"
#include "Core/Remesh/Control/Warnings.h"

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

} // namespace

Remeshed Remesh(SurfaceMesh& mesh, SurfaceMesh* geometry, const SurfaceFactory& makeSurface,
  const RemeshOptions& options, const Execution& execution)
{
  if (options.preserveBoundary)
  {
    FixBoundaryPoints(mesh, execution);
  }
  if (options.selection)
  {
    MarkSelection(mesh, *options.selection, execution);
  }
  FeatureOptions features = options.features;
  // The distance is to the very triangles that were given.
  features.mayMovePoints = features.mayMovePoints && options.maximumDeviation == 0;
  FindFeatures(mesh, features, execution.Stage(0, 0.02));
  TargetMetric metric(mesh, options, execution.Stage(0.02, 0.05));
  const Execution preparing = execution.Stage(0.05, 0.05);
  // Under a bound on the normals, a crease that is dropped would be a kink that breaks it.
  if (geometry == nullptr && options.maximumNormalAngle == 0)
  {
    Defeature(mesh, metric.Field(), features.angle, preparing);
  }
  else if (geometry != nullptr && !options.exactSag)
  {
    FindFeatures(*geometry, features, preparing);
  }

  Remesher remesher(mesh, geometry, makeSurface, metric, options);
  const Execution adapting = execution.Stage(0.05, 0.99);
  Adapted adapted = options.maximumDeviation > 0
    ? AdaptWithinDeviation(remesher, options, adapting)
    : AdaptToCount(remesher, metric, options, adapting);

  std::vector<std::string> warnings = WarningsOf(adapted, options, *mesh.sharing.communicator);
  if (options.minimumAngle > 0 && metric.IsStretched(adapting))
  {
    warnings.emplace_back("MinimumAngle is for an isotropic size. This metric is stretched, so it "
                          "bounds the angles in the metric, and those in space are smaller. Set "
                          "MaximumAnisotropy to 1, or MinimumAngle to 0.");
  }
  if (options.selection &&
    SumOverTriangles(mesh, adapting, [&](Id t) { return mesh.IsSelected(t) ? 1 : 0; }) == 0)
  {
    warnings.push_back(Format("The SelectionArray \"", options.selection->name,
      "\" is 0 on every cell, so nothing is remeshed."));
  }
  for (std::string& warning : remesher.IntersectionWarnings())
  {
    warnings.push_back(std::move(warning));
  }
  Remeshed result{ std::move(adapted.mesh), std::nullopt, std::move(adapted.sides),
    std::move(warnings) };
  if (options.metric && !options.metric->isOnCells)
  {
    // At the very locations that were followed, so that the edges have the lengths that were
    // checked.
    result.metric = std::move(metric).Sample(result.mesh.locations, execution);
  }
  AlignLocations(mesh, result.mesh, execution);
  if (options.selection)
  {
    KeepUnselectedNormals(mesh, result.mesh);
  }
  return result;
}

} // namespace surfadapt
