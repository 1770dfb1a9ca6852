#pragma once

#include "Core/Recognition/Candidates.h"

namespace surfadapt
{

/// Takes the rank of face from the candidates that are only chords of a free-form surface: the flat
/// strips of an extruded spline, the conical bands of a turned one, and two triangles of a scan
/// that happen to be coplanar. Cuts across such a candidate's sides show the bend going on.
void DismissChords(const SurfaceMesh& mesh, const Facets& facets, Candidates& candidates,
  const Execution& execution);

/// Among the many triangles of a scan or a contour, a few lie on some primitive by chance.
/// Dismisses the candidates that have few, unless sharp edges set them apart.
void DismissSmallFaces(const Facets& facets, Candidates& candidates);

} // namespace surfadapt
