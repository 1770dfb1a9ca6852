#pragma once

#include "Core/Api/Options.h"
#include "Core/Api/Result.h"
#include "Core/Parametric/Mesher.h"

namespace surfadapt::parametric
{

/// The surfaces to mesh, and what their source says about the output.
struct InputSurfaces
{
  std::vector<TrimmedSurface> surfaces;
  bool isSinglePrecision = false;
  /// The triangles are wanted clockwise in (u, v).
  bool isReversed = false;
};

} // namespace surfadapt::parametric

namespace surfadapt::api
{

struct ParametricOptions : parametric::MeshOptions
{
  ParametricOptions() { maxTriangles = OutputOptions().maxTriangles; }

  Precision precision = OutputOptions().precision;
};

/// One block of triangles, with the point array "UV" and the cell array "PatchId". All the
/// processes of the communicator call it with all the surfaces, each for its own piece. Throws
/// InputError.
Result MeshParametric(const parametric::InputSurfaces& input, const ParametricOptions& options = {},
  const Execution& execution = {}, const Communicator& communicator = Communicator::Alone());

} // namespace surfadapt::api
