#include "Core/Remesh/Control/DeviationControl.h"

#include "Core/Base/Errors.h"

namespace surfadapt
{

Adapted AdaptWithinDeviation(
  Remesher& remesher, const RemeshOptions& options, const Execution& execution)
{
  const double deviation = options.maximumDeviation;
  const Eigen::AlignedBox3d& box = remesher.Defining().box;
  const double reach = box.min().cwiseAbs().cwiseMax(box.max().cwiseAbs()).maxCoeff();
  const double rounding = std::max(remesher.Defining().resolution,
    options.isSinglePrecision ? std::numeric_limits<float>::epsilon() * reach : 0);
  if (deviation < 4 * rounding)
  {
    // Twice the least, so that the figure still passes as it is printed.
    throw InputError("MaximumDeviation (", deviation,
      ") is below the rounding of the coordinates. Set it to at least ", 2 * 4 * rounding, ".");
  }
  const double sag = options.exactSag.value_or(0);
  if (sag > deviation / 2)
  {
    throw InputError("MaximumDeviation (", deviation,
      ") is too near the gaps between the faces of the CAD model. Set it to at least ", 3 * sag,
      ".");
  }
  // The geometry's own triangles are a start that is within any distance.
  remesher.StartFromGeometry(execution.Stage(0, 0));
  remesher.BuildSurface(deviation - rounding - sag, execution.Stage(0, 0.1));
  Adapted result = remesher.Run(execution.Stage(0.1, 1));
  if (const std::optional<Vec3>& p = result.excess.position)
  {
    throw InputError("MaximumDeviation (", deviation, ") cannot be kept ", Near(*p), ". Raise it",
      remesher.HasGeometry() ? ", or set it on every remeshing since the Geometry." : ".");
  }
  return result;
}

} // namespace surfadapt
