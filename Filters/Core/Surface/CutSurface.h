#pragma once

#include "Core/Mesh/ContourCut.h"
#include "Core/Surface/MappedMesh.h"
#include "Core/Surface/SurfaceModel.h"

namespace surfadapt
{

/// A model over the uncut mesh, reached through locations on the cut one. The cut changes nothing
/// of the shape.
class CutSurface : public SurfaceModel
{
public:
  /// Both outlive this. All ranks call it.
  CutSurface(const SurfaceModel& model, const ContourCut& contourCut, const Execution& execution);

  BarycentricPoint OnUncut(const BarycentricPoint& location) const;

  /// Replaces all that refers to the cut mesh. Returns the side of each triangle.
  std::vector<double> MoveToUncut(MappedMesh& mapped, const Execution& execution) const;

  SurfacePoint Evaluate(const BarycentricPoint& location) const override;
  Vec3 CurvePosition(Id halfEdge, double fraction) const override;
  Vec3 PointPosition(Id p) const override;
  Vec3 CornerNormal(Id corner) const override;
  const SurfaceMesh& Geometry() const override { return uncut.Geometry(); }
  BarycentricPoint OnGeometry(const BarycentricPoint& location) const override
  {
    return uncut.OnGeometry(OnUncut(location));
  }

private:
  /// The uncut half-edge on a curve that a half-edge is a part of, or NoId.
  Id UncutCurveEdge(Id halfEdge) const;
  void PlaceNewPoints(const Execution& execution);

  const SurfaceModel& uncut;
  const ContourCut& cut;
  Id firstNew;
  /// For each new point: whether it is on the contour alone, and where it is.
  std::vector<bool> isInsideSheet;
  std::vector<Vec3> positions;
};

} // namespace surfadapt
