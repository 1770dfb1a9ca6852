#pragma once

#include "Core/Base/NamedValues.h"
#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// A mesh with the contour of a point array cut into it as a curve. Its triangles divide those of
/// the *uncut* mesh, and have all its features.
struct ContourCut
{
  /// The uncut mesh has its features. Edges that have to stay are not cut. All ranks call it.
  /// Throws InputError.
  ContourCut(const SurfaceMesh& uncut, const NamedValues& array, double level, double featureAngle,
    bool preserveBoundary, const Execution& execution);

  /// Its first points and triangles are numbered as the uncut ones.
  SurfaceMesh mesh;
  /// For each triangle: the uncut one, and -1 below the level or 1 above.
  std::vector<Id> parents;
  std::vector<double> sides;
  /// For each corner, its barycentric weights in the parent.
  std::vector<Vec3> weights;
  /// For each half-edge, the uncut one that it is a part of, or NoId.
  std::vector<Id> parentEdges;
};

} // namespace surfadapt
