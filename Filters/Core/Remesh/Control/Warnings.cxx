#include "Core/Remesh/Control/Warnings.h"

#include "Core/Base/Errors.h"

namespace surfadapt
{

std::vector<std::string> WarningsOf(
  const Adapted& adapted, const RemeshOptions& options, const Communicator& communicator)
{
  std::vector<std::string> warnings;
  const std::optional<UnsplitEdge>& edge = adapted.refusals.LongestUnsplit();
  const double longest = communicator.Max(edge ? edge->length : 0);
  if (longest > 4 && edge && edge->length == longest)
  {
    warnings.push_back(Format("Some edges are over four times as long as asked, the longest near (",
      edge->middle.x(), ", ", edge->middle.y(), ", ", edge->middle.z(),
      "), since to split them would ", edge->reason->consequence, ". ", edge->reason->cure));
  }
  const double made = communicator.Sum(Count(adapted.mesh.corners)) / 3;
  const double target = options.limits.targetTriangles;
  // A closed surface has an even number of triangles.
  if (target > 0 && std::abs(made - target) > 0.1 * target + 2)
  {
    warnings.push_back(
      Format("The result has ", std::llround(made), " triangles, not the ", std::llround(target),
        " of TargetNumberOfTriangles: features, shape and the other limits come first."));
  }
  return warnings;
}

} // namespace surfadapt
