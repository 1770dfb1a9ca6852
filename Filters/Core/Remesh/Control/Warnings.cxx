#include "Core/Remesh/Control/Warnings.h"

#include "Core/Base/Errors.h"
#include "Core/Remesh/Tuning.h"

namespace surfadapt
{

std::vector<std::string> WarningsOf(
  const Adapted& adapted, const RemeshOptions& options, const Communicator& communicator)
{
  std::vector<std::string> warnings;
  const UnsplitEdge& edge = adapted.overlong;
  const double longest = communicator.Max(edge.length);
  if (longest > 0 && edge.length == longest)
  {
    warnings.push_back(Format("Some edges are over twice as long as asked, the longest ",
      Near(edge.middle),
      edge.reason != nullptr
        ? Format(", since to split them would ", edge.reason->consequence, ". ", edge.reason->cure)
        : ". Remesh the result once more."));
  }
  if (const std::optional<Vec3> sliver = communicator.First(adapted.sliver))
  {
    warnings.push_back(Format("MinimumAngle is missed ", Near(*sliver),
      ", where the input has a flaw or the limits allow no smaller triangles. Repair the input "
      "there, or lower MinimumAngle or MinimumEdgeLength."));
  }
  if (options.maximumNormalAngle > 0)
  {
    const std::optional<TiltedTriangle>& tilted = adapted.tilted;
    const double worst = communicator.Max(tilted ? tilted->tilt : 0);
    const double count = communicator.Sum(tilted ? tilted->count : 0);
    if (tilted && tilted->tilt == worst)
    {
      warnings.push_back(Format("MaximumNormalAngle is missed by ", std::llround(count),
        " of the triangles. The worst is ", std::ceil(worst / Radians(0.1)) / 10,
        " degrees off the surface, ", Near(tilted->centre), ", ", tilted->causeAndCure));
    }
  }
  const double made = communicator.Sum(Count(adapted.mesh.corners)) / 3;
  const double target = options.limits.targetTriangles;
  // A closed surface has an even number of triangles.
  if (target > 0 && std::abs(made - target) > tuning::NearCount * target + 2)
  {
    warnings.push_back(
      Format("The result has ", std::llround(made), " triangles, not the ", std::llround(target),
        " of TargetNumberOfTriangles: features, shape and the other limits come first."));
  }
  return warnings;
}

} // namespace surfadapt
