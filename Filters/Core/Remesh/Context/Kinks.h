#pragma once

#include "Core/Remesh/Context/RemeshContext.h"
#include "Core/Remesh/Context/Tilt.h"

namespace surfadapt
{

/// The shortest edge that is worth making at a vertex for a bound. A bend that needs shorter ones
/// is a *kink*: it is far tighter than the input's triangles or the sizes.
double ShortestForTilt(const Vertex& v, const RemeshContext& context, const TiltBound& bound);

/// Whether the surface has a kink between the ends of an edge. To split the edge would then only
/// make more triangles that tilt as far.
bool CrossesKink(
  const WorkMesh& mesh, HalfEdgeId h, const RemeshContext& context, const TiltBound& bound);

/// The angle between a vertex's normal and the surface's derivatives: 0 unless it keeps to facets.
double FacetTiltAt(const Vertex& v, const RemeshContext& context);

/// Whether a triangle tilts mostly because the surface under it is flat facets, or is held near
/// them, while its normals are those of a smooth one. Smaller triangles would tilt as far.
bool TiltsForFacets(
  const WorkMesh& mesh, TriangleId t, const RemeshContext& context, const TiltBound& bound);

} // namespace surfadapt
