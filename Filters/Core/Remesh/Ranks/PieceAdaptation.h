#pragma once

#include "Core/Remesh/Schedule/Adaptation.h"
#include "Core/Surface/MappedMesh.h"

namespace surfadapt
{

struct Adapted
{
  MappedMesh mesh;
  /// See Adapt.
  Refusals refusals;
};

/// Adapts one rank's piece of a surface, of which `start` has the halo too, and welds it. The piece
/// may be the whole.
///
/// Each rank remeshes its own triangles with the interfaces frozen. The band along each interface
/// then goes to the lowest rank at it, which remeshes that; and so again for the points at which
/// the new interfaces cross the old.
Adapted AdaptPiece(WorkMesh start, const RemeshContext& context, const AdaptationOptions& options,
  const Execution& execution);

} // namespace surfadapt
