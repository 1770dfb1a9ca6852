#pragma once

#include "Core/Api/Stencils.h"
#include "Core/Surface/MappedMesh.h"

namespace surfadapt::api
{

/// Tells new points whose label to take: that of the corner, the curve or the face that they lie
/// on, so that a boundary's label does not spread inwards, nor a corner's along its curves.
class PointLabels
{
public:
  /// All outlive this. `heaviest` has the first point of each new point's stencil.
  PointLabels(const Stencils& ofBlock, const MappedMesh& made, const std::vector<Id>& heaviest,
    const Execution& execution);

  /// For each new point, the block's point to take an array of integers or of opaque values from.
  /// With `isReference`, NoId stands for a curve or a face without a point of its own.
  std::vector<Id> Donors(const Array& array, bool isReference, const Execution& execution) const;

private:
  bool IsInsideFace(Id corner) const;
  Id OnCurve(Id p) const;
  Id OnFace(Id p) const;
  void SpreadInsideFaces(const Execution& execution);

  const Stencils& stencils;
  const SurfaceMesh& source;
  const MappedMesh& mapped;
  const std::vector<Id>& nearest;
  /// For each new point, a point of its own curve or face at its source triangle, or NoId.
  std::vector<Id> own;
  /// For each source triangle, a nearby point inside its face, or NoId.
  std::vector<Id> insideFace;
};

} // namespace surfadapt::api
