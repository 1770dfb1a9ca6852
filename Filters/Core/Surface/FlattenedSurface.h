#pragma once

#include "Core/Surface/SurfaceModel.h"

#include <memory>

namespace surfadapt
{

/// Another model, pulled onto its own triangles around some of their points. Where two smooth walls
/// bulge through each other, the triangles that they were made from do not.
class FlattenedSurface : public SurfaceModel
{
public:
  /// For each point of the mesh, whether it is flattened. Over a triangle, the bulge fades linearly
  /// towards such a point.
  FlattenedSurface(std::unique_ptr<SurfaceModel> model, std::vector<bool> flatPoints)
    : SurfaceModel(model->Mesh())
    , free(std::move(model))
    , isFlat(std::move(flatPoints))
  {
  }

  SurfacePoint Evaluate(const BarycentricPoint& location) const override
  {
    SurfacePoint point = free->Evaluate(location);
    if (const double bulge = BulgeFraction(mesh, isFlat, location); bulge < 1)
    {
      ScaleBulge(mesh, location, bulge, point);
    }
    return point;
  }

  Vec3 CornerNormal(Id corner) const override { return free->CornerNormal(corner); }

  static double BulgeFraction(
    const SurfaceMesh& over, const std::vector<bool>& flatPoints, const BarycentricPoint& location)
  {
    const Vec3 weights = location.Weights();
    double flat = 0;
    for (Id k = 0; k < 3; ++k)
    {
      flat += flatPoints[over.corners[3 * location.triangle + k]] ? weights[k] : 0;
    }
    return std::clamp(1 - flat, 0.0, 1.0);
  }

private:
  std::unique_ptr<SurfaceModel> free;
  std::vector<bool> isFlat;
};

/// Flattens the points of the given triangles, and those that other ranks flatten. Returns whether
/// any rank had one that was not flat yet. All ranks call it.
bool FlattenTriangles(const SurfaceMesh& mesh, const std::vector<Id>& triangles,
  const Communicator& communicator, std::vector<bool>& isFlat);

} // namespace surfadapt
