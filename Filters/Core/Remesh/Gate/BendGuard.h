#pragma once

#include "Core/Remesh/Gate/Cavity.h"
#include "Core/Remesh/Gate/Demands.h"
#include "Core/Remesh/Gate/Workspace.h"
#include "Core/Remesh/Tuning.h"

namespace surfadapt
{

inline constexpr Reason CutsBend{ "cut through a tight bend", "Ask for smaller sizes there." };

/// No overlong edge comes to leave the surface steeply. It could bridge a hollow, or pass the loose
/// end of a crease on the wrong side, and no split would find the surface again.
inline Verdict GuardBends(Cavity& cavity, const Demands& demands, const Workspace& work)
{
  // The loose end of a crease has no normal.
  const auto riseFrom = [&](const Vertex& v, const Vec3& edge)
  {
    return Square(edge.dot(
      v.HasNormal() ? v.normal : work.context.source.AreaVector(v.location.triangle).normalized()));
  };
  for (Id i = 0; i < Count(cavity.newTriangles) && !demands.isSplit; ++i)
  {
    const std::array<const Vertex*, 3>& corners = cavity.newTriangles[i].corners;
    for (Id k = 0; k < 3; ++k)
    {
      const Vertex& from = *corners[k];
      const Vertex& to = *corners[Next(k)];
      const Vec3 edge = to.position - from.position;
      const double rise = std::max(riseFrom(from, edge), riseFrom(to, edge));
      // The splits that follow make up for a rise of less than two units.
      if (rise > Square(tuning::SteepRise) * edge.squaredNorm() &&
        rise * Square(work.Length(from, to)) > Square(tuning::Overlong) * edge.squaredNorm())
      {
        return { &CutsBend, i };
      }
    }
  }
  return {};
}

} // namespace surfadapt
