#include "Core/Remesh/Ranks/TriangleMigration.h"

#include "Core/Base/DisjointSets.h"
#include "Core/Remesh/Ranks/GlobalIds.h"
#include "Core/Remesh/Ranks/Subset.h"

namespace surfadapt
{

TriangleMigration::TriangleMigration(const RemeshContext& shared)
  : context(shared)
  , sharing(shared.source.sharing)
{
  for (Id t = 0; t < Count(sharing.triangleOwners); ++t)
  {
    if (!sharing.OwnsTriangle(t) && sharing.isTrusted[t] && sharing.trianglesThere[t] != NoId)
    {
      halo[{ sharing.triangleOwners[t], sharing.trianglesThere[t] }] = t;
    }
  }
}

MigratingTriangle Detach(const WorkMesh& mesh, TriangleId t)
{
  MigratingTriangle triangle{};
  for (const HalfEdgeId h : HalfEdgesOf(t))
  {
    MigratingTriangle::Corner& corner = triangle.corners[SideOf(h)];
    corner = { mesh.From(h), NoId, NoId, NoId, mesh.edgeFlags[h].Without(halfedge::Remote) };
    corner.vertex.flags.Clear(vertex::Remote);
    corner.vertex.dirt = dirty::All;
  }
  return triangle;
}

std::optional<MigratingTriangle> TriangleMigration::Pack(const WorkMesh& mesh, TriangleId t) const
{
  MigratingTriangle triangle = Detach(mesh, t);
  for (auto& [v, owner, sourceTriangle, curveSide, flags] : triangle.corners)
  {
    owner = sharing.triangleOwners[v.location.triangle];
    sourceTriangle = sharing.trianglesThere[v.location.triangle];
    if (sourceTriangle == NoId)
    {
      return std::nullopt;
    }
    curveSide = v.IsOnCurve() ? context.curves.HalfEdgeUnder(v) % 3 : NoId;
    v.location.triangle = v.loopEdge = NoId;
  }
  return triangle;
}

bool TriangleMigration::Unpack(MigratingTriangle& triangle) const
{
  for (auto& [v, owner, sourceTriangle, curveSide, flags] : triangle.corners)
  {
    v.location.triangle = sourceTriangle;
    if (owner != sharing.communicator->Rank())
    {
      const auto found = halo.find({ owner, sourceTriangle });
      if (found == halo.end())
      {
        return false;
      }
      v.location.triangle = found->second;
    }
    if (curveSide != NoId)
    {
      const Id halfEdge = 3 * v.location.triangle + curveSide;
      if (!context.source.Has(halfEdge, edge::Curve))
      {
        return false;
      }
      v.loopEdge = context.curves.Loops().EdgeOf(halfEdge);
    }
  }
  return true;
}

WorkMesh TriangleMigration::Assemble(
  const std::vector<MigratingTriangle>& triangles, const Execution& execution) const
{
  const Id count = 3 * Count(triangles);
  const auto at = [&](Id h) -> const MigratingTriangle::Corner&
  { return triangles[h / 3].corners[h % 3]; };
  const std::vector<Id> firstAtPoint =
    FirstWithSameId(execution.Map(count, [&](Id h) { return at(h).vertex.globalId; }));
  const std::vector<Id> siblings = LinkSiblings(firstAtPoint, count, execution);
  WorkMesh mesh;
  DisjointSets sectors(count);
  for (Id h = 0; h < count; ++h)
  {
    const bool isInner = at(h).flags.IsEmpty();
    const Id expected = isInner
      ? 2
      : SiblingCount(context.source.siblings, context.curves.HalfEdgeUnder(at(h).vertex));
    const bool isWhole = SiblingCount(siblings, h) == expected &&
      at(siblings[h]).flags == at(h).flags &&
      (!isInner || firstAtPoint[siblings[h]] != firstAtPoint[h]);
    mesh.siblings.emplace_back(siblings[h]);
    mesh.edgeFlags.push_back(at(h).flags | halfedge::Remote.If(!isWhole));
    if (isWhole && isInner)
    {
      sectors.Join(h, Next(siblings[h]));
    }
  }
  for (Id h = 0; h < count; ++h)
  {
    if (const Id first = sectors.Find(h); first != h)
    {
      mesh.origins.push_back(mesh.FromId(HalfEdgeId(first)));
      continue;
    }
    const VertexId v = mesh.vertices.Append(at(h).vertex);
    mesh.origins.push_back(v);
    mesh.vertices[v].nextCopy = v;
    std::swap(
      mesh.vertices[v].nextCopy, mesh.vertices[mesh.FromId(HalfEdgeId(firstAtPoint[h]))].nextCopy);
  }
  mesh.scores.resize(triangles.size());
  CutRemoteEdges(mesh, execution);
  return mesh;
}

} // namespace surfadapt
