#pragma once

#include "Core/Remesh/Gate/Gate.h"

namespace surfadapt
{

inline constexpr Reason Degenerates{ "make triangles without area",
  "Remove the slivers of the input there, or ask for larger sizes." };
inline constexpr Reason Folds{ "fold the surface",
  "Set a FeatureAngle that makes creases of its sharp bends, or ask for larger sizes there." };
inline constexpr Reason LowersQuality{ "make slivers",
  "Ask for sizes there that suit the features and the edges that must stay." };

/// Scores the new triangles. Each has an area, and the quality and the facing that are demanded.
inline Verdict GuardShape(Cavity& cavity, const Demands& demands, const Workspace& work)
{
  for (Id i = 0; i < Count(cavity.newTriangles); ++i)
  {
    auto& [corners, score, isScored] = cavity.newTriangles[i];
    if (!isScored)
    {
      score = work.context.quality.Of(*corners[0], *corners[1], *corners[2]);
      isScored = true;
    }
    if (score.IsDegenerate())
    {
      return { &Degenerates, i };
    }
    if (score.fold > demands.maxFold)
    {
      return { &Folds, i };
    }
    if (!score.IsFolded() && !(score.quality > demands.minQuality))
    {
      return { &LowersQuality, i };
    }
  }
  return {};
}

} // namespace surfadapt
