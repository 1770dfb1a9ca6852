#include "Core/Surface/SurfaceKind.h"

#include "Core/Surface/ClampedSurface.h"
#include "Core/Surface/FacetSurface.h"
#include "Core/Surface/HermiteSurface.h"

namespace surfadapt
{

std::unique_ptr<SurfaceModel> MakeSurface(const SurfaceMesh& mesh, SurfaceKind kind, double reach,
  const NormalOptions& normals, const Execution& execution)
{
  if (kind == SurfaceKind::Facets)
  {
    return std::make_unique<FacetSurface>(mesh, execution);
  }
  if (reach > 0)
  {
    return std::make_unique<ClampedSurface>(MakeSurface(mesh, kind, 0, normals, execution), reach);
  }
  if (kind == SurfaceKind::HermiteDiffuse)
  {
    return std::make_unique<HermiteSurface>(mesh, execution);
  }
  return std::make_unique<BezierSurface>(mesh, normals, execution);
}

} // namespace surfadapt
