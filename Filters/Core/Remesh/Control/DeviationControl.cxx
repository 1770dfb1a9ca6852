#include "Core/Remesh/Control/DeviationControl.h"

#include "Core/Base/Errors.h"
#include "Core/Mesh/Hausdorff.h"

namespace surfadapt
{
namespace
{

/// At most one point from each rank.
std::vector<Vec3> FindPointsBeyond(
  const Remesher& remesher, const MappedMesh& result, double limit, const Execution& execution)
{
  const TriangleView made{ result.points, result.corners };
  const TriangleView given{ remesher.Defining().points, remesher.Defining().corners };
  const Sharing& sharing = remesher.Input().sharing;
  std::optional<Vec3> point = FindPointBeyond(made, given, limit, execution);
  // A piece does not have all the triangles over its geometry; this way Envelope is exact.
  if (!point && sharing.IsWhole())
  {
    point = FindPointBeyond(given, made, limit, execution);
  }
  return sharing.communicator->AllGather(point ? std::vector{ *point } : std::vector<Vec3>());
}

} // namespace

Adapted AdaptWithinDeviation(Remesher& remesher, double deviation, const Execution& execution)
{
  const double rounding = remesher.Defining().resolution;
  if (deviation < 4 * rounding)
  {
    // Twice the least, so that the figure still passes as it is printed.
    throw InputError("MaximumDeviation (", deviation,
      ") is below the rounding of the coordinates. Set it to at least ", 2 * 4 * rounding, ".");
  }
  // The geometry's own triangles are a start that is within any distance.
  remesher.StartFromGeometry(execution.Stage(0, 0));
  const double limit = deviation - rounding;
  std::vector<Vec3> beyond;
  for (const double fraction : { 0.97, 0.75, 0.5 })
  {
    remesher.BuildSurface(fraction * limit, execution.Stage(0, 0.1));
    Adapted result = remesher.Run(execution.Stage(0.1, 0.9));
    beyond = FindPointsBeyond(remesher, result.mesh, limit, execution);
    if (beyond.empty())
    {
      return result;
    }
  }
  throw InputError("MaximumDeviation (", deviation, ") cannot be kept near (", beyond[0].x(), ", ",
    beyond[0].y(), ", ", beyond[0].z(), "). Raise it",
    remesher.HasGeometry() ? ", or set it on every remeshing since the Geometry." : ".");
}

} // namespace surfadapt
