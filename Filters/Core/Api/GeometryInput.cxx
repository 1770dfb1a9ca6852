#include "Core/Api/GeometryInput.h"

#include "Core/Api/InputSurface.h"
#include "Core/Base/Errors.h"
#include "Core/Mesh/Cleaning.h"

namespace surfadapt::api
{

SurfaceMesh ReadGeometry(const Input& geometry, bool mergePoints, const Execution& execution)
{
  SurfaceMesh mesh;
  try
  {
    // Only its shape counts: the curves and points to keep are the input's.
    TriangleSoup soup = InputSurface(geometry).Soup();
    soup.segments.clear();
    soup.vertexCells.clear();
    soup.labels.clear();
    soup.roles.clear();
    Repairs repairs;
    mesh = Clean(std::move(soup), { mergePoints, true }, repairs, execution);
  }
  catch (const InputError& fault)
  {
    throw InputError("In the Geometry: ", fault.what());
  }
  if (mesh.corners.empty())
  {
    throw InputError("The Geometry has no polygon with an area. Give a surface there, or nothing.");
  }
  return mesh;
}

} // namespace surfadapt::api
