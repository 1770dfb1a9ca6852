#pragma once

#include "Core/Remesh/Gate/Gate.h"
#include "Core/Remesh/Tuning.h"

namespace surfadapt
{

inline constexpr Reason MakesLongEdge{ "make other edges too long", "Set a Gradation." };

/// No edge gets longer than the operator allows.
inline Verdict GuardLengths(Cavity& cavity, const Demands& demands, const Workspace& work)
{
  if (std::isinf(demands.maxLength))
  {
    return {};
  }
  for (const auto& [from, to, formerFrom] : cavity.newEdges)
  {
    const double length = work.Length(*from, *to);
    if (length > demands.maxLength &&
      (formerFrom == nullptr || length > tuning::LikeLength * work.Length(*formerFrom, *to)))
    {
      return { &MakesLongEdge };
    }
  }
  return {};
}

} // namespace surfadapt
