#include "Core/Parametric/Triangulation.h"

namespace surfadapt::parametric
{

Triangulation::Triangulation(PatchMesh& meshToEdit)
  : mesh(meshToEdit)
  , twins(LinkSiblings(mesh.corners, Count(mesh.nodes), {}))
  , leaving(mesh.nodes.size(), NoId)
{
  for (Id h = 0; h < HalfEdgeCount(); ++h)
  {
    twins[h] = twins[h] == h ? NoId : twins[h];
    leaving[Start(h)] = h;
  }
}

const std::vector<Id>& Triangulation::Around(Id node)
{
  ring.clear();
  Id h = leaving[node];
  do
  {
    ring.push_back(h);
    h = twins[Previous(h)];
  } while (h != leaving[node]);
  return ring;
}

void Triangulation::Link(Id one, Id other)
{
  for (const auto& [from, to] : { std::pair(one, other), std::pair(other, one) })
  {
    if (from != NoId)
    {
      twins[from] = to;
    }
  }
}

void Triangulation::SetTriangle(Id halfEdge, Id a, Id b, Id c)
{
  for (const Id node : { a, b, c })
  {
    mesh.corners[halfEdge] = node;
    leaving[node] = halfEdge;
    halfEdge = Next(halfEdge);
  }
}

// In all three, the half-edge runs from a to b with c on its left and d on its right.

void Triangulation::Swap(Id halfEdge)
{
  const Id h = halfEdge;
  const Id t = twins[h];
  const Id a = Start(h);
  const Id b = Start(t);
  const Id c = Start(Previous(h));
  const Id d = Start(Previous(t));
  const Id bc = twins[Next(h)];
  const Id ca = twins[Previous(h)];
  const Id ad = twins[Next(t)];
  const Id db = twins[Previous(t)];
  SetTriangle(h, d, c, a);
  SetTriangle(t, c, d, b);
  Link(Next(h), ca);
  Link(Previous(h), ad);
  Link(Next(t), db);
  Link(Previous(t), bc);
}

void Triangulation::Split(Id halfEdge, const Node& node)
{
  const Id middle = NodeCount();
  const Id first = HalfEdgeCount();
  const Id twin = twins[halfEdge];
  mesh.nodes.push_back(node);
  leaving.push_back(NoId);
  mesh.corners.resize(first + 6);
  twins.resize(first + 6);
  for (const auto& [h, added] : { std::pair(halfEdge, first), std::pair(twin, first + 3) })
  {
    const Id a = Start(h);
    const Id b = Start(Next(h));
    const Id c = Start(Previous(h));
    SetTriangle(h, a, middle, c);
    SetTriangle(added, middle, b, c);
    Link(added + 1, twins[Next(h)]);
    Link(added + 2, Next(h));
  }
  Link(halfEdge, first + 3);
  Link(twin, first);
}

void Triangulation::Collapse(Id halfEdge)
{
  const Id h = halfEdge;
  const Id t = twins[h];
  const Id a = Start(h);
  const Id b = Start(t);
  for (const Id spoke : Around(a))
  {
    mesh.corners[spoke] = b;
  }
  // The edges at a are interior, so these two exist.
  const Id ac = twins[Previous(h)];
  const Id da = twins[Next(t)];
  Link(ac, twins[Next(h)]);
  Link(da, twins[Previous(t)]);
  leaving[a] = NoId;
  leaving[b] = ac;
  leaving[Start(Next(ac))] = Next(ac);
  leaving[Start(da)] = da;
  for (const Id gone : { h, Next(h), Previous(h), t, Next(t), Previous(t) })
  {
    mesh.corners[gone] = NoId;
    twins[gone] = NoId;
  }
}

void Triangulation::Compact()
{
  mesh.corners.erase(
    std::remove(mesh.corners.begin(), mesh.corners.end(), NoId), mesh.corners.end());
}

} // namespace surfadapt::parametric
