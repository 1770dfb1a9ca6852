#pragma once

#include "Core/Remesh/Gate/Gate.h"

namespace surfadapt
{

inline constexpr Reason ChangesTopology{ "change the topology", "Ask for smaller sizes there." };

/// Whether a triangle on the base may have that apex already. True where that cannot be known.
inline bool MayExist(const Cavity::Closure& triangle, const Submesh& mesh)
{
  if (mesh.Has(triangle.base, halfedge::Interface))
  {
    return mesh.vertices[triangle.apex].Is(vertex::Shared);
  }
  bool exists = false;
  mesh.ForEachSibling(triangle.base,
    [&](HalfEdgeId h) { exists = exists || mesh.IsSamePoint(mesh.ApexId(h), triangle.apex); });
  return exists;
}

/// The link condition: no edge comes to exist twice, and no triangle, as on a tetrahedron.
inline Verdict GuardTopology(Cavity& cavity, const Demands&, const Workspace& work)
{
  for (const auto& [from, to] : cavity.connections)
  {
    if (work.mesh.IsSamePoint(from, to) || work.mesh.MayBeAdjacent(from, to))
    {
      return { &ChangesTopology };
    }
  }
  for (const Cavity::Closure& triangle : cavity.closures)
  {
    if (MayExist(triangle, work.mesh))
    {
      return { &ChangesTopology };
    }
  }
  return {};
}

} // namespace surfadapt
