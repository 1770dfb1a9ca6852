#pragma once

#include "Core/Metric/Curvature.h"

namespace surfadapt
{

/// How far noise can put off a curvature that is taken from one fan's triangles.
double CurvatureError(const SurfaceMesh& mesh, Id fan, double noise);

/// How far the points of the recognised faces are seen to miss them, up to the gap.
double ScatterOfFaces(const SurfaceMesh& mesh, const Execution& execution);

/// For each fan, how far the free-form points around it scatter about a smooth surface. It is the
/// geometric mean of the fits' misfits over a few rings, so that a single tight bend is no noise.
std::vector<double> EstimateNoise(const SurfaceMesh& mesh, const FanNormals& normals,
  double scatterOfFaces, const Execution& execution);

/// Takes each free-form curvature that the noise could account for from a wider neighbourhood: the
/// narrowest in which it stands out of the noise, and that agrees with all narrower ones as far as
/// those are certain (Lepski's rule).
void SeeThroughNoise(const SurfaceMesh& mesh, const std::vector<FanKind>& kinds,
  const std::vector<double>& noise, std::vector<Curvature>& curvatures, const Execution& execution);

} // namespace surfadapt
