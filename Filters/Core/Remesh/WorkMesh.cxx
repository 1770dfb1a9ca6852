#include "Core/Remesh/WorkMesh.h"

#include <optional>

namespace surfadapt
{
namespace
{

constexpr Id HubValence = 64;

/// Searches the stars of all copies of `a` for the point `b`. No answer after `steps` triangles.
std::optional<bool> HasNeighbour(const WorkMesh& mesh, Id a, Id b, Id steps)
{
  if (mesh.vertices[a].Is(vertex::Shared))
  {
    return std::nullopt;
  }
  const auto leadsToB = [&](Id corner)
  {
    return mesh.IsSamePoint(mesh.corners[Next(corner)], b) ||
      mesh.IsSamePoint(mesh.corners[Previous(corner)], b);
  };
  Id copy = a;
  do
  {
    const Id start = mesh.vertices[copy].halfEdge;
    Id corner = start;
    bool isOpen = false;
    do
    {
      if (leadsToB(corner))
      {
        return true;
      }
      isOpen = !mesh.IsInner(Previous(corner));
      corner = isOpen ? start : mesh.siblings[Previous(corner)];
    } while (corner != start && --steps > 0);
    for (corner = start; isOpen && mesh.IsInner(corner) && --steps > 0;)
    {
      corner = Next(mesh.siblings[corner]);
      if (leadsToB(corner))
      {
        return true;
      }
    }
    copy = mesh.vertices[copy].nextCopy;
  } while (--steps > 0 && copy != a);
  return steps > 0 ? std::optional(false) : std::nullopt;
}

} // namespace

bool WorkMesh::AppendStar(Id v, std::vector<Id>& star) const
{
  Id start = vertices[v].halfEdge;
  for (Id steps = 0; vertices[v].IsOnCurve() && IsInner(start); start = Next(siblings[start]))
  {
    if (++steps > HubValence)
    {
      return false;
    }
  }
  Id corner = start;
  for (Id steps = 0; steps < HubValence; ++steps)
  {
    star.push_back(corner);
    const Id back = Previous(corner);
    corner = siblings[back];
    if (!IsInner(back) || corner == start)
    {
      return true;
    }
  }
  return false;
}

bool WorkMesh::MayBeAdjacent(Id a, Id b) const
{
  for (const Id steps : { HubValence, std::numeric_limits<Id>::max() })
  {
    for (const auto& [from, to] : { std::pair(a, b), std::pair(b, a) })
    {
      if (const std::optional<bool> answer = HasNeighbour(*this, from, to, steps))
      {
        return *answer;
      }
    }
  }
  return true;
}

void WorkMesh::Flip(Id halfEdge)
{
  const Id sibling = siblings[halfEdge];
  corners[Next(halfEdge)] = corners[Previous(sibling)];
  corners[Next(sibling)] = corners[Previous(halfEdge)];
  MoveLink(Next(sibling), halfEdge);
  MoveLink(Next(halfEdge), sibling);
  Glue(Next(halfEdge), Next(sibling));
}

void WorkMesh::MoveLink(Id from, Id to)
{
  links[to] = links[from];
  siblings[to] = siblings[from];
  if (Has(from, link::Seam))
  {
    return;
  }
  Id before = from;
  while (siblings[before] != from)
  {
    before = siblings[before];
  }
  siblings[before == from ? to : before] = to;
}

} // namespace surfadapt
