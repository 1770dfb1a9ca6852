#pragma once

#include "Core/Mesh/NewIntersections.h"
#include "Core/Remesh/Control/Attempt.h"
#include "Core/Remesh/Control/FacetFallback.h"
#include "Core/Remesh/Control/GeometryMap.h"
#include "Core/Remesh/Control/TargetMetric.h"
#include "Core/Remesh/Ranks/PieceAdaptation.h"
#include "Core/Surface/CutSurface.h"

namespace surfadapt
{

/// Adapts a mesh to the metric as it stands, as often as the control of the count or of the
/// deviation asks.
class Remesher
{
public:
  /// The meshes have their features, and the geometry may be null. All outlive this.
  Remesher(SurfaceMesh& input, SurfaceMesh* shape, const SurfaceFactory& factory,
    const TargetMetric& target, const RemeshOptions& settings)
    : mesh(input)
    , geometry(shape)
    , makeSurface(factory)
    , metric(target)
    , options(settings)
    , intersections(Defining(), *input.sharing.communicator, settings.isSinglePrecision)
    , fallback(HasGeometry() ? *shape : input, *input.sharing.communicator, settings.features.angle)
  {
  }

  const SurfaceMesh& Input() const { return mesh; }
  bool HasGeometry() const { return geometry != nullptr; }
  /// The triangles that define the surface.
  const SurfaceMesh& Defining() const { return HasGeometry() ? *geometry : mesh; }

  /// From now on the geometry's own triangles are remeshed in the input's stead, if there is one
  /// and the input has nothing to keep that it lacks.
  void StartFromGeometry(const Execution& execution);

  /// Builds the surface for the runs that follow. Their triangles stay within `deviation` of the
  /// defining ones, unless that is 0.
  void BuildSurface(double deviation, const Execution& execution);

  /// Where triangles come to cross or are too far from the defining ones, the mesh is made finer.
  /// Where that does not help, the work is redone; see FacetFallback.
  Adapted Run(const Execution& execution);

  /// Lets triangles cross.
  Adapted RunUnchecked(const Execution& execution);

  /// On any rank; false if the user allows them.
  bool HasNewIntersections(Adapted& result, const Execution& execution);

  /// Of the result that was last returned or searched.
  std::vector<std::string> IntersectionWarnings() const { return intersections.Warnings(); }

private:
  /// The result of a run with the fewest triangles that cross, for the case that all have some.
  struct LeastCrossing
  {
    Adapted result;
    double count = std::numeric_limits<double>::infinity();
  };

  /// Of triangles, on all ranks.
  struct Tally
  {
    double faults;
    double triangles;
  };

  Adapted AdaptAndRepair(LeastCrossing& least, const Execution& execution);
  /// The history has a tally from before the first repair, and from after each.
  bool IsWorthRepairing(const Adapted& result, const std::vector<Tally>& history) const;
  /// The defining triangles under those of the result that cross.
  std::vector<Id> UnderCrossings(const Adapted& result) const;
  Attempt Start(const Execution& execution) const;
  Adapted OnInput(Adapted result, const Execution& execution) const;

  /// Finds the result's crossings and its excess of the deviation. Returns whether any rank has
  /// one.
  bool FindFaults(Adapted& result, const Execution& execution);

  /// Over the mesh that is remeshed.
  const SurfaceModel& Surface() const
  {
    return cutSurface ? *cutSurface : projected ? *projected : *surface;
  }

  SurfaceMesh& mesh;
  const SurfaceMesh* geometry;
  const SurfaceFactory& makeSurface;
  const TargetMetric& metric;
  const RemeshOptions& options;
  NewIntersections intersections;
  FacetFallback fallback;
  double maxDeviation = 0;
  std::unique_ptr<SurfaceModel> surface;
  /// The geometry's surface, over the input's triangles.
  std::unique_ptr<SurfaceModel> projected;
  std::optional<GeometryMap> geometryMap;
  /// With a level set.
  std::optional<ContourCut> cut;
  std::unique_ptr<CutSurface> cutSurface;
  std::optional<PeriodicControl> periodic;
};

} // namespace surfadapt
