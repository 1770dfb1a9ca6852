#pragma once

#include "Core/Surface/MappedMesh.h"

namespace surfadapt
{

/// How the area of each source triangle is dealt out to the new triangles that lie over it.
struct Overlaps
{
  struct Part
  {
    Id sourceTriangle;
    /// Over all ranks, the parts of a source triangle add up to its area.
    double area;
  };

  /// New triangle t has the parts from starts[t] to before starts[t + 1].
  std::vector<Id> starts;
  std::vector<Part> parts;
};

/// Where both meshes lie in one plane and have one outline, these are the exact overlaps. Elsewhere
/// a new triangle's parts add up to its area, less the change of area around it. Nothing passes
/// over a curve. All ranks call it, each with its own new triangles.
Overlaps FindOverlaps(
  const SurfaceMesh& source, const MappedMesh& mapped, const Execution& execution);

} // namespace surfadapt
