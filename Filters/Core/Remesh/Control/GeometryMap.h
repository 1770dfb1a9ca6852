#pragma once

#include "Core/Metric/MetricField.h"
#include "Core/Surface/ClosestPointLocator.h"
#include "Core/Surface/FacetSurface.h"
#include "Core/Surface/MappedMesh.h"

#include <memory>

namespace surfadapt
{

/// Finds the locations on a mesh that lie near those on its geometry, so that the geometry's own
/// triangles can be remeshed in its stead. Both have their features, and outlive this.
class GeometryMap
{
public:
  /// Throws InputError if the mesh does not cover the geometry.
  GeometryMap(const SurfaceMesh& input, const SurfaceMesh& shape, const Execution& execution);

  /// A metric over the geometry that reads the mesh's, which outlives it.
  std::unique_ptr<MetricField> PullBack(
    const MetricField& metric, const Execution& execution) const;

  /// Replaces locations on the geometry by locations on the mesh, and orients the triangles as that
  /// is.
  void MoveToInput(MappedMesh& mapped, const Execution& execution) const;

private:
  class PulledBackMetric;

  SurfaceSample Near(const BarycentricPoint& onGeometry) const;

  const SurfaceMesh& geometry;
  FacetSurface facets;
  ClosestPointLocator locator;
  /// 1 if the two are oriented alike, else -1; 0 while that is unknown.
  double orientation = 0;
};

} // namespace surfadapt
