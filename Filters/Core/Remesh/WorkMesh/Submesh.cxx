#include "Core/Remesh/WorkMesh/Submesh.h"

#include "Core/Base/Assert.h"

#include <optional>

namespace surfadapt
{
namespace
{

/// Searches the stars of all copies of `a` for the point `b`. No answer after `steps` triangles.
std::optional<bool> HasNeighbour(const Submesh& mesh, VertexId a, VertexId b, Id steps)
{
  if (mesh.vertices[a].Is(vertex::Shared))
  {
    return std::nullopt;
  }
  const auto leadsToB = [&](HalfEdgeId h)
  { return mesh.IsSamePoint(mesh.ToId(h), b) || mesh.IsSamePoint(mesh.ApexId(h), b); };
  VertexId copy = a;
  do
  {
    const HalfEdgeId start = mesh.outgoing[copy];
    HalfEdgeId h = start;
    bool isOpen = false;
    do
    {
      if (leadsToB(h))
      {
        return true;
      }
      isOpen = !mesh.IsInner(Previous(h));
      h = isOpen ? start : mesh.siblings[Previous(h)];
      --steps;
    } while (h != start && steps > 0);
    // An open star goes on clockwise from the start.
    while (isOpen && mesh.IsInner(h) && steps > 0)
    {
      h = Next(mesh.siblings[h]);
      --steps;
      if (leadsToB(h))
      {
        return true;
      }
    }
    copy = mesh.vertices[copy].nextCopy;
  } while (steps > 0 && copy != a);
  return steps > 0 ? std::optional(false) : std::nullopt;
}

} // namespace

bool Submesh::AppendStar(VertexId v, std::vector<HalfEdgeId>& star) const
{
  Assert(!vertices[v].Is(vertex::Shared | vertex::Removed), "only a whole star is walked");
  HalfEdgeId start = outgoing[v];
  if (vertices[v].IsOnCurve())
  {
    for (Id steps = 0; IsInner(start); ++steps)
    {
      if (steps == 64)
      {
        return false;
      }
      start = Next(siblings[start]);
    }
  }
  HalfEdgeId h = start;
  for (Id steps = 0; steps < 64; ++steps)
  {
    star.push_back(h);
    const HalfEdgeId back = Previous(h);
    h = siblings[back];
    if (!IsInner(back) || h == start)
    {
      return true;
    }
  }
  return false;
}

bool Submesh::MayBeAdjacent(VertexId a, VertexId b) const
{
  // Either end can tell, so the one of lower valence should.
  for (const Id steps : { 64, std::numeric_limits<Id>::max() })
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

bool Submesh::IsAnyDirty(DirtyFlags any) const
{
  return std::any_of(vertices.begin(), vertices.end(),
    [any](const Vertex& v) { return v.IsDirty(any) && !v.Is(vertex::Shared | vertex::Removed); });
}

void Submesh::Clean(DirtyFlags done)
{
  for (Vertex& v : vertices)
  {
    v.dirt.Clear(done.If(!v.Is(vertex::Shared)));
  }
}

VertexId Submesh::AddVertex(const Vertex& v)
{
  const VertexId added = vertices.Append(v);
  vertices[added].nextCopy = added;
  outgoing.emplace_back();
  points.push_back(added);
  return added;
}

VertexId Submesh::AddCopy(const Vertex& v, VertexId original)
{
  const VertexId added = AddVertex(v);
  std::swap(vertices[added].nextCopy, vertices[original].nextCopy);
  points[added] = points[original];
  return added;
}

TriangleId Submesh::AddTriangle(VertexId a, VertexId b, VertexId c)
{
  for (const VertexId v : { a, b, c })
  {
    origins.push_back(v);
    siblings.emplace_back();
    edgeFlags.emplace_back();
    wholeHalfEdges.emplace_back();
  }
  return scores.Append({});
}

void Submesh::RemoveTriangle(TriangleId t)
{
  for (const HalfEdgeId h : HalfEdgesOf(t))
  {
    origins[h] = {};
  }
}

void Submesh::Relink(HalfEdgeId from, HalfEdgeId to)
{
  edgeFlags[to] = edgeFlags[from];
  if (siblings[from] == from)
  {
    siblings[to] = to;
    wholeHalfEdges[to] = wholeHalfEdges[from];
    return;
  }
  siblings[to] = siblings[from];
  HalfEdgeId before = from;
  while (siblings[before] != from)
  {
    before = siblings[before];
  }
  siblings[before] = to;
}

void Submesh::Glue(HalfEdgeId a, HalfEdgeId b)
{
  siblings[a] = b;
  siblings[b] = a;
  edgeFlags[a] = edgeFlags[b] = {};
}

void Submesh::SwapEdge(HalfEdgeId h)
{
  Assert(IsInner(h), "only an inner edge is swapped");
  const HalfEdgeId sibling = siblings[h];
  origins[Next(h)] = ApexId(sibling);
  origins[Next(sibling)] = ApexId(h);
  Relink(Next(sibling), h);
  Relink(Next(h), sibling);
  Glue(Next(h), Next(sibling));
}

void Submesh::Refresh(TriangleId t, const Score& score)
{
  scores[t] = score;
  for (const HalfEdgeId h : HalfEdgesOf(t))
  {
    outgoing[FromId(h)] = h;
    vertices[FromId(h)].dirt = dirty::All;
  }
}

} // namespace surfadapt
