#include "Core/Surface/FacetSurface.h"

namespace surfadapt
{

FacetSurface::FacetSurface(const SurfaceMesh& over, const Execution& execution)
  : SurfaceModel(over)
  , normals(EstimateNormals(over, { NormalMode::Fitted, {} }, execution))
{
}

SurfacePoint FacetSurface::Evaluate(const BarycentricPoint& location) const
{
  const Id first = 3 * location.triangle;
  return { FlatPosition(mesh, location), mesh.EdgeVector(first), -mesh.EdgeVector(first + 2),
    normals.Blend(mesh, location) };
}

} // namespace surfadapt
