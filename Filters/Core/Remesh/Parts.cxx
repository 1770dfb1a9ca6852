#include "Core/Remesh/Parts.h"

#include "Core/Base/DisjointSets.h"
#include "Core/Mesh/PointMerging.h"

namespace surfadapt
{
namespace
{

std::int64_t KeyOf(Id owner, Id triangle)
{
  return static_cast<std::int64_t>(owner) << 32 | triangle;
}

std::vector<Id> NewIds(Id count, const std::vector<Id>& kept, const Execution& execution)
{
  std::vector<Id> newIds = execution.Map(count, [](Id) { return NoId; });
  execution.ForEach(Count(kept), [&](Id i) { newIds[kept[i]] = i; });
  return newIds;
}

Id SiblingCount(const std::vector<Id>& siblings, Id halfEdge)
{
  Id count = 0;
  ForEachSibling(siblings, halfEdge, [&](Id) { ++count; });
  return count;
}

void MarkForeignVertices(WorkMesh& mesh, const Execution& execution)
{
  for (const Id h :
    execution.Select(Count(mesh.corners), [&](Id h) { return mesh.Has(h, link::Foreign); }))
  {
    mesh.siblings[h] = h;
    for (const Id v : { mesh.corners[h], mesh.corners[Next(h)] })
    {
      mesh.ForEachCopy(v, [&](Id copy) { mesh.vertices[copy].flags |= vertex::Foreign; });
    }
  }
}

} // namespace

WorkMesh PartOf(const WorkMesh& mesh, const std::vector<Id>& triangles, const Execution& execution)
{
  const Id count = 3 * Count(triangles);
  const auto oldOf = [&](Id h) { return 3 * triangles[h / 3] + h % 3; };
  const std::vector<Id> kept =
    execution.Marked(Count(mesh.vertices), count, [&](Id h) { return mesh.corners[oldOf(h)]; });
  const std::vector<Id> newVertex = NewIds(Count(mesh.vertices), kept, execution);
  const std::vector<Id> newTriangle = NewIds(mesh.TriangleCount(), triangles, execution);
  WorkMesh part;
  execution.Fill(part.vertices, Count(kept),
    [&](Id v)
    {
      Vertex vertex = mesh.vertices[kept[v]];
      while (newVertex[vertex.nextCopy] == NoId)
      {
        vertex.nextCopy = mesh.vertices[vertex.nextCopy].nextCopy;
      }
      vertex.nextCopy = newVertex[vertex.nextCopy];
      mesh.ForEachCopy(
        kept[v], [&](Id copy) { vertex.flags |= newVertex[copy] == NoId ? vertex::Foreign : 0; });
      return vertex;
    });
  part.corners = execution.Map(count, [&](Id h) { return newVertex[mesh.corners[oldOf(h)]]; });
  part.siblings = execution.Map(count,
    [&](Id h)
    { return 3 * newTriangle[TriangleOf(mesh.siblings[oldOf(h)])] + mesh.siblings[oldOf(h)] % 3; });
  part.links = execution.Map(count,
    [&](Id h)
    {
      std::uint8_t links = mesh.links[oldOf(h)];
      ForEachSibling(mesh.siblings, oldOf(h),
        [&](Id sibling) { links |= newTriangle[TriangleOf(sibling)] == NoId ? link::Foreign : 0; });
      return links;
    });
  part.scores = execution.Map(
    mesh.scores.empty() ? 0 : count / 3, [&](Id t) { return mesh.scores[triangles[t]]; });
  MarkForeignVertices(part, execution);
  return part;
}

Courier::Courier(const Background& shared)
  : background(shared)
  , sharing(shared.Source().sharing)
{
  for (Id t = 0; t < Count(sharing.triangleOwners); ++t)
  {
    if (!sharing.OwnsTriangle(t) && sharing.isTrusted[t] && sharing.trianglesThere[t] != NoId)
    {
      halo[KeyOf(sharing.triangleOwners[t], sharing.trianglesThere[t])] = t;
    }
  }
}

std::optional<LooseTriangle> Courier::Pack(const WorkMesh& mesh, Id triangle) const
{
  LooseTriangle loose{ {}, mesh.scores[triangle] };
  for (Id k = 0; k < 3; ++k)
  {
    Vertex v = mesh.At(3 * triangle + k);
    const Id source = v.location.triangle;
    v.location.triangle = sharing.trianglesThere[source];
    v.loopEdge = v.IsOnCurve() ? background.SourceLoops().HalfEdge(v.loopEdge) % 3 : NoId;
    if (v.location.triangle == NoId)
    {
      return std::nullopt;
    }
    loose.corners[k] = { v, sharing.triangleOwners[source], mesh.links[3 * triangle + k] };
  }
  return loose;
}

bool Courier::Unpack(LooseTriangle& loose) const
{
  for (auto& [v, owner, links] : loose.corners)
  {
    if (owner != sharing.communicator->Rank())
    {
      const auto found = halo.find(KeyOf(owner, v.location.triangle));
      if (found == halo.end())
      {
        return false;
      }
      v.location.triangle = found->second;
    }
    if (v.IsOnCurve())
    {
      const Id halfEdge = 3 * v.location.triangle + v.loopEdge;
      if (!background.Source().Has(halfEdge, edge::Curve))
      {
        return false;
      }
      v.loopEdge = background.SourceLoops().EdgeOf(halfEdge);
    }
    v.flags = (v.flags & ~vertex::Foreign) | vertex::Due;
    links &= ~link::Foreign;
  }
  return true;
}

WorkMesh Courier::Assemble(
  const std::vector<LooseTriangle>& triangles, const Execution& execution) const
{
  const Id count = 3 * Count(triangles);
  const auto at = [&](Id h) -> const LooseTriangle::Corner&
  { return triangles[h / 3].corners[h % 3]; };
  const std::vector<Id> pointOf =
    FirstEqualPoints(execution.Map(count, [&](Id h) { return at(h).vertex.position; }), execution);
  WorkMesh mesh;
  mesh.siblings = LinkSiblings(pointOf, count, execution);
  mesh.scores = execution.Map(count / 3, [&](Id t) { return triangles[t].score; });
  DisjointSets sectors(count);
  for (Id h = 0; h < count; ++h)
  {
    const bool isInner = at(h).link == 0;
    const Id expected = isInner ? 2
                                : SiblingCount(background.Source().siblings,
                                    background.SourceLoops().HalfEdge(at(h).vertex.loopEdge));
    const bool isWhole = SiblingCount(mesh.siblings, h) == expected &&
      at(mesh.siblings[h]).link == at(h).link &&
      (!isInner || pointOf[mesh.siblings[h]] != pointOf[h]);
    mesh.links.push_back(at(h).link | (isWhole ? 0 : link::Foreign));
    if (isWhole && isInner)
    {
      sectors.Join(h, Next(mesh.siblings[h]));
    }
  }
  mesh.corners.resize(count);
  for (Id h = 0; h < count; ++h)
  {
    if (sectors.Find(h) != h)
    {
      mesh.corners[h] = mesh.corners[sectors.Find(h)];
      continue;
    }
    const Id v = mesh.corners[h] = Count(mesh.vertices);
    mesh.vertices.push_back(at(h).vertex);
    mesh.vertices[v].nextCopy = v;
    std::swap(mesh.vertices[v].nextCopy, mesh.vertices[mesh.corners[pointOf[h]]].nextCopy);
  }
  MarkForeignVertices(mesh, execution);
  return mesh;
}

} // namespace surfadapt
