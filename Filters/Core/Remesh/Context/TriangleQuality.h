#pragma once

#include "Core/Remesh/Context/SourceCurves.h"
#include "Core/Remesh/WorkMesh/Score.h"

namespace surfadapt
{

/// Gives a triangle its quality and its fold.
///
/// The quality is the mean ratio in the metric, as long as the triangle faces the way the surface
/// does at its vertices. It is penalised once any two of those four normals are 60 degrees apart,
/// and from 80 degrees on the triangle counts as folded. Triangles that are not folded therefore
/// cannot overlap, and coarsening stops before the shape is lost.
class TriangleQuality
{
public:
  /// Both outlive this.
  TriangleQuality(const SurfaceMesh& mesh, const SourceCurves& itsCurves, bool isMetricIsotropic)
    : source(mesh)
    , curves(itsCurves)
    , isIsotropic(isMetricIsotropic)
  {
  }

  /// In the metric, without any penalty.
  double MeanRatio(const Vertex& a, const Vertex& b, const Vertex& c) const;

  /// Says nothing of the envelope.
  Score Of(const Vertex& a, const Vertex& b, const Vertex& c) const;

private:
  double CreasePenalty(const Vertex& from, const Vertex& to, const Vec3& normal) const;

  const SurfaceMesh& source;
  const SourceCurves& curves;
  bool isIsotropic;
};

} // namespace surfadapt
