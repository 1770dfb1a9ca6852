#pragma once

#include "Core/Parametric/Triangulation.h"

namespace surfadapt::parametric
{

/// The edge from a to b, with c on its left and d on its right.
struct Quad
{
  Quad(const Triangulation& mesh, Id halfEdge)
    : a(mesh.NodeAt(halfEdge))
    , b(mesh.NodeAt(Next(halfEdge)))
    , c(mesh.NodeAt(Previous(halfEdge)))
    , d(mesh.NodeAt(Previous(mesh.Twin(halfEdge))))
  {
  }

  double Worse() const { return std::min(Quality(a, b, c), Quality(b, a, d)); }
  double WorseIfSwapped() const { return std::min(Quality(d, c, a), Quality(c, d, b)); }
  bool CanSwap() const { return IsAnticlockwise(d, c, a) && IsAnticlockwise(c, d, b); }

  const Node& a;
  const Node& b;
  const Node& c;
  const Node& d;
};

/// A node on an edge's line in (u, v), as far from one end as from the other, if it can split it.
std::optional<Node> MiddleOf(const PatchJob& job, const Quad& quad);

} // namespace surfadapt::parametric
