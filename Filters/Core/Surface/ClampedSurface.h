#pragma once

#include "Core/Surface/SurfaceModel.h"

#include <memory>

namespace surfadapt
{

/// Another model, flattened wherever it would lie further than a distance from its triangles.
class ClampedSurface : public SurfaceModel
{
public:
  ClampedSurface(std::unique_ptr<SurfaceModel> model, double distance)
    : SurfaceModel(model->Mesh())
    , free(std::move(model))
    , reach(distance)
  {
  }

  SurfacePoint Evaluate(const BarycentricPoint& location) const override
  {
    SurfacePoint point = free->Evaluate(location);
    const Vec3 flat = FlatPosition(mesh, location);
    if (const double distance = (point.position - flat).norm(); distance > reach)
    {
      ScaleBulge(mesh, location, reach / distance, point);
    }
    return point;
  }

  Vec3 CornerNormal(Id corner) const override { return free->CornerNormal(corner); }

private:
  std::unique_ptr<SurfaceModel> free;
  double reach;
};

} // namespace surfadapt
