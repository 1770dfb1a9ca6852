#include "Core/Surface/FacetSurface.h"

namespace surfadapt
{

FacetSurface::FacetSurface(const SurfaceMesh& over, const Execution& execution)
  : SurfaceModel(over)
  , normals(EstimateNormals(over, { NormalMode::Fitted, {} }, execution))
{
}

SurfacePoint FacetSurface::Evaluate(const Place& place) const
{
  const Id first = 3 * place.triangle;
  return { FlatPosition(mesh, place), mesh.Chord(first), -mesh.Chord(first + 2),
    normals.Blend(mesh, place) };
}

} // namespace surfadapt
