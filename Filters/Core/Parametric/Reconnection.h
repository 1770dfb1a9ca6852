#pragma once

#include "Core/Parametric/Triangulation.h"

namespace surfadapt::parametric
{

/// Swaps edges for as long as that improves the worse of their two triangles.
void SwapForQuality(Triangulation& mesh);

/// Swaps the edges that bring their nodes nearer to six neighbours, which smoothing then rewards.
void SwapForValence(Triangulation& mesh);

/// Halves the edges that the phase by topology left much too long.
void SplitLongEdges(const PatchJob& job, Triangulation& mesh);

/// Removes the nodes that are crowded where fronts met.
void CollapseShortEdges(Triangulation& mesh);

} // namespace surfadapt::parametric
