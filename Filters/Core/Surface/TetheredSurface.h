#pragma once

#include "Core/Surface/SurfaceModel.h"

#include <memory>

namespace surfadapt
{

/// Another model, flattened wherever it would stray further than a distance from its triangles.
class TetheredSurface : public SurfaceModel
{
public:
  TetheredSurface(std::unique_ptr<SurfaceModel> model, double distance)
    : SurfaceModel(model->Mesh())
    , free(std::move(model))
    , reach(distance)
  {
  }

  SurfacePoint Evaluate(const Place& place) const override
  {
    SurfacePoint point = free->Evaluate(place);
    const Vec3 flat = FlatPosition(mesh, place);
    if (const double distance = (point.position - flat).norm(); distance > reach)
    {
      const double share = reach / distance;
      point.position = flat + share * (point.position - flat);
      point.du = share * point.du + (1 - share) * mesh.Chord(3 * place.triangle);
      point.dv = share * point.dv - (1 - share) * mesh.Chord(3 * place.triangle + 2);
    }
    return point;
  }

  Vec3 CornerNormal(Id corner) const override { return free->CornerNormal(corner); }

private:
  std::unique_ptr<SurfaceModel> free;
  double reach;
};

} // namespace surfadapt
