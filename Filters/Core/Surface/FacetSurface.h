#pragma once

#include "Core/Surface/FanNormals.h"
#include "Core/Surface/SurfaceModel.h"

namespace surfadapt
{

/// The flat triangles themselves. Its normals are blended from the corners, as in smooth shading,
/// so that a triangle over several facets is judged against the shape that they stand for.
class FacetSurface : public SurfaceModel
{
public:
  FacetSurface(const SurfaceMesh& over, const Execution& execution);

  SurfacePoint Evaluate(const BarycentricPoint& location) const override;
  Vec3 CornerNormal(Id corner) const override { return normals.AtCorner(mesh, corner); }

private:
  FanNormals normals;
};

} // namespace surfadapt
