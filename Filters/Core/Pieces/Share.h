#pragma once

#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// Whose a cell of a piece with its halo is.
struct Ownership
{
  Id rank;
  bool isTrusted;
};

/// Completes the sharing of a clean piece, whose cells have numbers that are the same on all
/// processes, and orients its sheets as the whole surface's greater part is.
void Share(SurfaceMesh& mesh, const std::vector<Ownership>& ofCell, const Execution& execution);

} // namespace surfadapt
