#pragma once

#include "Core/Api/FilterResult.h"
#include "Core/Api/InputSurface.h"
#include "Core/Api/Result.h"
#include "Core/Mesh/Cleaning.h"

namespace surfadapt::api
{

/// A filter's own work, on the input's clean triangles: at least one, and without their features.
using Recipe =
  std::function<FilterResult(const InputSurface& input, SurfaceMesh& mesh, const Execution&)>;

enum class InputOrder
{
  Kept,
  /// Nothing of it shows in the output, so the mesh may be sorted for speed.
  Free
};

/// What every surface filter does around its recipe: reads and cleans the input, and makes the
/// output and the warnings. Of several processes, the first gets all the warnings.
Result RunFilter(Input input, const SurfaceOptions& options, InputOrder order, const Recipe& recipe,
  const Execution& execution);

/// The same, for a recipe that reports what the cleaning has repaired on all processes: that is in
/// `repairs` before it runs.
Result RunFilter(Input input, const SurfaceOptions& options, InputOrder order, const Recipe& recipe,
  Repairs& repairs, const Execution& execution);

/// Whether the reading of features may smooth voxel steps away.
enum class InputPoints
{
  Kept,
  Movable
};

inline FeatureOptions FeatureOptionsOf(const SurfaceOptions& options, InputPoints points)
{
  return { options.featureAngle, options.recognizeFaces, points == InputPoints::Movable };
}

} // namespace surfadapt::api
