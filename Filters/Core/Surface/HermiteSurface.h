#pragma once

#include "Core/Surface/BezierSurface.h"

namespace surfadapt
{

/// The Hermite diffuse model ("Surface remeshing by local Hermite diffuse interpolation", section
/// 2): at each location, a quadratic height function is fitted to the points and normals of the
/// triangle's corners and their neighbours, with weights that interpolate.
///
/// The fit gives a height over the Bezier surface. That supplies the cubic splines of the sharp
/// curves, and stands alone on planes and at tips, where a smooth fit would bulge.
class HermiteSurface : public SurfaceModel
{
public:
  HermiteSurface(const SurfaceMesh& over, const Execution& execution);

  SurfacePoint Evaluate(const BarycentricPoint& location) const override;
  Vec3 CornerNormal(Id corner) const override { return base.CornerNormal(corner); }

private:
  double WeightOfFit(const BarycentricPoint& location) const;

  BezierSurface base;
  /// For each fan, the least height of its triangles; 0 where no fit is wanted.
  std::vector<double> widths;
};

} // namespace surfadapt
