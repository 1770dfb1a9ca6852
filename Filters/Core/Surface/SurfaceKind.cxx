#include "Core/Surface/SurfaceKind.h"

#include "Core/Surface/FacetSurface.h"
#include "Core/Surface/HermiteSurface.h"

namespace surfadapt
{

std::unique_ptr<SurfaceModel> MakeSurface(const SurfaceMesh& mesh, SurfaceKind kind,
  const NormalOptions& normals, const Execution& execution)
{
  if (kind == SurfaceKind::Facets)
  {
    return std::make_unique<FacetSurface>(mesh, execution);
  }
  if (kind == SurfaceKind::HermiteDiffuse)
  {
    return std::make_unique<HermiteSurface>(mesh, execution);
  }
  return std::make_unique<BezierSurface>(mesh, normals, execution);
}

} // namespace surfadapt
