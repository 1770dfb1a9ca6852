#pragma once

#include "Core/Remesh/Gate/Gate.h"

namespace surfadapt
{

inline constexpr Reason CutsCurve{ "cut off a bend of a curve", "Ask for smaller sizes there." };

/// An edge along a curve stays close to it, or no further off than those that it replaces.
inline Verdict GuardCurves(Cavity& cavity, const Demands&, const Workspace& work)
{
  const auto worstRatio = [&](const Vertex& before, const Vertex* between, const Vertex& after)
  {
    const SourceCurves& curves = work.context.curves;
    return between == nullptr
      ? curves.ArcChordRatio(before, after)
      : std::max(curves.ArcChordRatio(before, *between), curves.ArcChordRatio(*between, after));
  };
  for (const auto& [before, former, after, moved] : cavity.curveChanges)
  {
    const double ratio = worstRatio(*before, moved, *after);
    if (!(ratio <= 1.05 || ratio <= worstRatio(*before, former, *after)))
    {
      return { &CutsCurve };
    }
  }
  return {};
}

} // namespace surfadapt
