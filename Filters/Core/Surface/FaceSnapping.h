#pragma once

#include "Core/Surface/EdgeTangents.h"
#include "Core/Surface/SurfaceModel.h"

namespace surfadapt
{

/// Moves the points of patches onto the recognised faces under them, which a cubic only comes near.
///
/// The mesh's own points keep the distances that rounding gave them, and the curve over a face's
/// border stays as it is, so the surface stays closed.
class FaceSnapping
{
public:
  FaceSnapping() = default;
  FaceSnapping(const SurfaceMesh& mesh, const Execution& execution);

  /// `point` is that of the patch at the location. The triangle's tangents are set.
  void Snap(const SurfaceMesh& mesh, const Buffer<EdgeTangents>& tangents,
    const BarycentricPoint& location, SurfacePoint& point) const;

private:
  struct Fit
  {
    /// Of the corners from the face, in units of the gap.
    Eigen::Vector3f distances;
    bool isOnFace;
  };

  bool IsBorder(const SurfaceMesh& mesh, Id halfEdge) const;

  /// For each triangle. Empty if none is on a face.
  std::vector<Fit> fits;
};

} // namespace surfadapt
