#pragma once

#include "Core/Recognition/Growth.h"

namespace surfadapt
{

// An exporter keeps all chords within one sag and one angle, and the curved faces reveal both.

/// Removes the regions that are polygons by design, such as an octagonal boss or a rib with two
/// chamfers: they have few facets, and far coarser ones than the other faces.
void DropPolygons(const SurfaceMesh& mesh, const Facets& facets, std::vector<Region>& regions);

/// Over all processes; 0 if there is no region.
double DeepestSag(const SurfaceMesh& mesh, const std::vector<Region>& regions);

/// The sag from which a turn may be a crease: the exporter's, or else that of a coarse export.
double NoticeableSag(const SurfaceMesh& mesh);

/// Whether a turn is so slight, and what lies beside it so narrow, that even a fine export could
/// have made it of a smooth surface. To keep it as a crease would only force slivers.
bool IsNegligible(const SurfaceMesh& mesh, double turn, double sagIfSmooth);

} // namespace surfadapt
