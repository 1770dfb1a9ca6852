#include "Core/Remesh/Ranks/PieceAdaptation.h"

#include "Core/Remesh/Context/Welding.h"
#include "Core/Remesh/Ranks/GlobalIds.h"
#include "Core/Remesh/Ranks/InterfaceBands.h"
#include "Core/Remesh/Ranks/Subset.h"
#include "Core/Remesh/Ranks/TriangleMigration.h"

#include <utility>

namespace surfadapt
{
namespace
{

class PieceAdapter
{
public:
  PieceAdapter(const RemeshContext& shared, const Execution& threads)
    : context(shared)
    , communicator(*shared.source.sharing.communicator)
    , execution(threads)
    , migration(shared)
    , ids(communicator)
  {
  }

  void AdaptOwn(WorkMesh own, const AdaptationOptions& options, const Execution& stage)
  {
    ids.AgreeOnInterfaces(own, stage);
    for (Vertex& v : own.vertices)
    {
      v.flags |= vertex::OnFirstInterface.If(v.Is(vertex::Remote));
    }
    AddPart(std::move(own), options, stage);
  }

  /// Returns false if no interface was left.
  bool AdaptBands(const AdaptationOptions& options)
  {
    const BandClaims claims = ClaimBands(parts, context, execution);
    if (!communicator.Any(!claims.empty()))
    {
      return false;
    }
    if (const std::vector<MigratingTriangle> band = Exchange(claims); !band.empty())
    {
      AddPart(migration.Assemble(band, execution), { 0, options.maxTriangles }, execution);
    }
    return true;
  }

  Adapted Finish()
  {
    MappedMesh all;
    std::vector<GlobalId> pointIds;
    for (AdaptedPart& part : parts)
    {
      const std::vector<TriangleId> left =
        SelectOf(part.mesh.Triangles(), execution, [&](TriangleId t) { return !part.isGone[t]; });
      const WorkMesh mesh = SubsetOf(std::exchange(part.mesh, {}), left, execution);
      Append(all, Weld(mesh, context, execution));
      for (const VertexId v : FirstCopies(mesh, execution))
      {
        pointIds.push_back(mesh.vertices[v].globalId);
      }
    }
    const std::vector<Id> firsts = FirstWithSameId(pointIds);
    all.ForEachPointId([&](Id& p) { p = firsts[p]; });
    return { std::move(all), refusals };
  }

private:
  void AddPart(WorkMesh mesh, const AdaptationOptions& options, const Execution& stage)
  {
    refusals.Add(Adapt(mesh, context, options, stage));
    parts.emplace_back(std::move(mesh));
  }

  /// A triangle stays if the other rank does not know the surface under it.
  std::vector<MigratingTriangle> Exchange(const BandClaims& claims)
  {
    std::vector<std::vector<MigratingTriangle>> offers(communicator.Size());
    std::vector<std::vector<std::pair<Id, TriangleId>>> offered(communicator.Size());
    for (const auto& [where, rank] : claims)
    {
      WorkMesh& mesh = parts[where.first].mesh;
      for (const HalfEdgeId h : HalfEdgesOf(where.second))
      {
        ids.Assign(mesh, mesh.FromId(h));
      }
      if (const std::optional<MigratingTriangle> packed = migration.Pack(mesh, where.second))
      {
        offers[rank].push_back(*packed);
        offered[rank].push_back(where);
      }
    }
    std::vector<std::vector<MigratingTriangle>> received = communicator.AllToAll(offers);
    std::vector<MigratingTriangle> band;
    std::vector<std::vector<Id>> taken(communicator.Size());
    for (Id rank = 0; rank < communicator.Size(); ++rank)
    {
      for (Id i = 0; i < Count(received[rank]); ++i)
      {
        if (migration.Unpack(received[rank][i]))
        {
          band.push_back(received[rank][i]);
          taken[rank].push_back(i);
        }
      }
    }
    const std::vector<std::vector<Id>> given = communicator.AllToAll(taken);
    for (Id rank = 0; rank < communicator.Size(); ++rank)
    {
      for (const Id i : given[rank])
      {
        const auto& [part, t] = offered[rank][i];
        parts[part].isGone[t] = true;
      }
    }
    return band;
  }

  const RemeshContext& context;
  const Communicator& communicator;
  const Execution& execution;
  TriangleMigration migration;
  GlobalIds ids;
  std::vector<AdaptedPart> parts;
  Refusals refusals;
};

/// A frozen edge that is long and cuts through a tight bend tangles the triangles made beside it.
/// Then the lowest rank that has the whole surface, if any has, takes it all.
std::optional<Id> SoleWorker(
  const WorkMesh& start, const RemeshContext& context, const Execution& execution)
{
  const Sharing& sharing = context.source.sharing;
  const Communicator& communicator = *sharing.communicator;
  const auto isOwn = [&](HalfEdgeId h) { return sharing.OwnsTriangle(TriangleOf(h).Value()); };
  const auto mayBeFrozen = [&](HalfEdgeId h)
  {
    return isOwn(h) == isOwn(start.siblings[h]) || context.Length(start, h) < 2 ||
      !context.quality.Of(start.From(h), start.To(h), start.Apex(h)).IsFolded();
  };
  if (!communicator.Any(!AllOf(start.HalfEdges(), execution, mayBeFrozen)))
  {
    return std::nullopt;
  }
  const bool hasAll =
    SumOverTriangles(context.source, execution, [](Id) { return 1; }) == start.TriangleCount();
  const std::vector<Id> able =
    communicator.AllGather(hasAll ? std::vector{ communicator.Rank() } : std::vector<Id>());
  return able.empty() ? std::nullopt : std::optional(able[0]);
}

} // namespace

Adapted AdaptPiece(WorkMesh start, const RemeshContext& context, const AdaptationOptions& options,
  const Execution& execution)
{
  const Sharing& sharing = context.source.sharing;
  if (sharing.IsWhole())
  {
    Refusals refusals = Adapt(start, context, options, execution);
    return { Weld(start, context, execution), std::move(refusals) };
  }
  const std::optional<Id> sole = SoleWorker(start, context, execution);
  const auto isOwn = [&](TriangleId t)
  { return sole ? *sole == sharing.communicator->Rank() : sharing.OwnsTriangle(t.Value()); };
  start = SubsetOf(start, SelectOf(start.Triangles(), execution, isOwn), execution);
  AdaptationOptions first = options;
  if (sole)
  {
    first.wantedTriangles = sharing.communicator->Sum(options.wantedTriangles);
  }
  const Execution bands = execution.Stage(0.9, 1);
  PieceAdapter adapter(context, bands);
  adapter.AdaptOwn(std::move(start), first, execution.Stage(0, 0.9));
  for (Id pass = 0; pass < 4; ++pass)
  {
    if (!adapter.AdaptBands(options))
    {
      break;
    }
  }
  return adapter.Finish();
}

} // namespace surfadapt
