#include "Core/Remesh/Ranks/PieceAdaptation.h"

#include "Core/Remesh/Context/Welding.h"
#include "Core/Remesh/Ranks/Subset.h"
#include "Core/Remesh/Schedule/LengthCheck.h"

#include "Core/Remesh/Tuning.h"

namespace surfadapt
{
namespace
{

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

std::vector<TriangleId> TrianglesLeft(const AdaptedPart& part, const Execution& execution)
{
  return SelectOf(part.mesh.Triangles(), execution, [&](TriangleId t) { return !part.isGone[t]; });
}

} // namespace

PieceAdapter::PieceAdapter(WorkMesh start, const RemeshContext& shared,
  const AdaptationOptions& options, const Execution& execution)
  : context(shared)
  , communicator(*shared.source.sharing.communicator)
  , maxTriangles(options.maxTriangles)
  , migration(shared)
  , ids(communicator)
{
  double wanted = options.wantedTriangles;
  const SurfaceMesh& source = context.source;
  const std::optional<Id> sole =
    communicator.Size() > 1 ? SoleWorker(start, context, execution) : std::nullopt;
  const auto isOwn = [&](TriangleId t)
  {
    return !source.IsOfRest(t.Value()) &&
      (sole ? *sole == communicator.Rank() : source.sharing.OwnsTriangle(t.Value()));
  };
  if (!source.roles.empty())
  {
    wanted -= execution.Sum(source.TriangleCount(),
      [&](Id t) { return source.IsOfRest(t) && source.sharing.OwnsTriangle(t) ? 1 : 0; });
  }
  if (communicator.Size() > 1 || !AllOf(start.Triangles(), execution, isOwn))
  {
    start = SubsetOf(start, SelectOf(start.Triangles(), execution, isOwn), execution);
    ids.AgreeOnInterfaces(start, execution);
  }
  if (sole)
  {
    wanted = communicator.Sum(wanted);
  }
  AdaptAll(
    std::move(start),
    [&](WorkMesh& mesh, const Execution& stage) {
      return Adapt(mesh, context, { wanted, maxTriangles }, stage);
    },
    execution);
}

void PieceAdapter::AdaptAll(WorkMesh own, const Adaptation& adapt, const Execution& execution)
{
  refusals = {};
  AdaptWithBands(
    std::move(own), adapt,
    [&](WorkMesh& mesh, const Execution& stage) {
      return Adapt(mesh, context, { 0, maxTriangles }, stage);
    },
    execution);
}

void PieceAdapter::AdaptWithBands(
  WorkMesh own, const Adaptation& adapt, const Adaptation& adaptBand, const Execution& execution)
{
  parts.clear();
  if (communicator.Size() == 1)
  {
    AddPart(std::move(own), adapt, execution);
    return;
  }
  for (Vertex& v : own.vertices)
  {
    v.flags.Clear(vertex::OnFirstInterface);
    v.flags |= vertex::OnFirstInterface.If(v.Is(vertex::Remote));
  }
  AddPart(std::move(own), adapt, execution.Stage(0, 0.9));
  const Execution bands = execution.Stage(0.9, 1);
  for (Id pass = 0; pass < tuning::MaxBandPasses; ++pass)
  {
    const BandClaims claims = ClaimBands(parts, pass, context, bands);
    if (!communicator.Any(!claims.empty()))
    {
      return;
    }
    if (const std::vector<MigratingTriangle> band = Exchange(claims); !band.empty())
    {
      AddPart(migration.Assemble(band, bands), adaptBand, bands);
    }
  }
}

void PieceAdapter::AddPart(WorkMesh mesh, const Adaptation& adapt, const Execution& execution)
{
  refusals.Add(adapt(mesh, execution));
  parts.emplace_back(std::move(mesh));
}

/// A triangle stays if the other rank does not know the surface under it.
std::vector<MigratingTriangle> PieceAdapter::Exchange(const BandClaims& claims)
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

Adapted PieceAdapter::Result(const Execution& execution) const
{
  UnsplitEdge overlong;
  const auto weld = [&](const WorkMesh& mesh)
  {
    if (const UnsplitEdge edge = FindOverlongEdge(mesh, context, execution);
        edge.length > overlong.length)
    {
      overlong = { edge.length, edge.middle, refusals.LongestUnsplit().reason };
    }
    return Weld(mesh, context, execution);
  };
  if (communicator.Size() == 1)
  {
    return { weld(parts[0].mesh), overlong };
  }
  MappedMesh all;
  std::vector<GlobalId> pointIds;
  for (const AdaptedPart& part : parts)
  {
    const WorkMesh mesh = SubsetOf(part.mesh, TrianglesLeft(part, execution), execution);
    Append(all, weld(mesh));
    for (const VertexId v : FirstCopies(mesh, execution))
    {
      pointIds.push_back(mesh.vertices[v].globalId);
    }
  }
  const std::vector<Id> firsts = FirstWithSameId(pointIds);
  all.ForEachPointId([&](Id& p) { p = firsts[p]; });
  return { std::move(all), overlong };
}

WorkMesh& PieceAdapter::JoinParts(const Execution& execution)
{
  if (communicator.Size() == 1)
  {
    return parts[0].mesh;
  }
  std::vector<MigratingTriangle> triangles;
  std::vector<Score> scores;
  for (AdaptedPart& part : parts)
  {
    for (const TriangleId t : TrianglesLeft(part, execution))
    {
      for (const HalfEdgeId h : HalfEdgesOf(t))
      {
        ids.Assign(part.mesh, part.mesh.FromId(h));
      }
      triangles.push_back(Detach(part.mesh, t));
      scores.push_back(part.mesh.scores[t]);
    }
  }
  parts.clear();
  WorkMesh& joined = parts.emplace_back(migration.Assemble(triangles, execution)).mesh;
  std::copy(scores.begin(), scores.end(), joined.scores.begin());
  return joined;
}

void PieceAdapter::ReadaptJoined(const Execution& execution)
{
  AdaptAll(
    std::move(parts[0].mesh),
    [&](WorkMesh& mesh, const Execution& stage)
    { return Readapt(mesh, context, maxTriangles, stage); },
    execution);
}

void PieceAdapter::ChangeJoined(
  const std::function<void(WorkMesh&, const Execution&)>& change, const Execution& execution)
{
  const auto adapt = [&](WorkMesh& mesh, const Execution& stage)
  {
    change(mesh, stage);
    return Refusals();
  };
  AdaptWithBands(std::move(parts[0].mesh), adapt, adapt, execution);
}

bool PieceAdapter::AnyTriangle(
  const std::function<bool(const WorkMesh&, TriangleId)>& test, const Execution& execution) const
{
  const auto hasOne = [&](const AdaptedPart& part)
  {
    return !AllOf(part.mesh.Triangles(), execution,
      [&](TriangleId t) { return part.isGone[t] || !test(part.mesh, t); });
  };
  return communicator.Any(std::any_of(parts.begin(), parts.end(), hasOne));
}

double PieceAdapter::TriangleCount() const
{
  double count = 0;
  for (const AdaptedPart& part : parts)
  {
    count += static_cast<double>(std::count(part.isGone.begin(), part.isGone.end(), false));
  }
  return communicator.Sum(count);
}

} // namespace surfadapt
