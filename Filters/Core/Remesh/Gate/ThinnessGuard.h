#pragma once

#include "Core/Remesh/Gate/ShapeGuard.h"
#include "Core/Remesh/Tuning.h"

namespace surfadapt
{

/// No triangle comes to be as good as flat, unless it replaces one that is. An operator may give up
/// all quality to undo a fold or to keep a bound, and three points in line never count as folded.
inline Verdict GuardThinness(Cavity& cavity, const Demands& demands, const Workspace& work)
{
  const TriangleQuality& quality = work.context.quality;
  const auto thinnestBefore = [&]
  {
    double thinnest = 1;
    for (const TriangleId t : cavity.oldTriangles)
    {
      const HalfEdgeId h = HalfEdgeOf(t, 0);
      thinnest = std::min(
        thinnest, quality.MeanRatio(work.mesh.From(h), work.mesh.To(h), work.mesh.Apex(h)));
    }
    return thinnest;
  };

  for (Id i = 0; i < Count(cavity.newTriangles); ++i)
  {
    const auto& [corners, score, isScored] = cavity.newTriangles[i];
    if (score.quality >= tuning::VisibleQuality)
    {
      continue;
    }
    const double ratio = quality.MeanRatio(*corners[0], *corners[1], *corners[2]);
    if (ratio < tuning::VisibleQuality && ratio < demands.flatFraction * thinnestBefore())
    {
      return { &Degenerates, i };
    }
  }
  return {};
}

} // namespace surfadapt
