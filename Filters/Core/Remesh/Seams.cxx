#include "Core/Remesh/Seams.h"

#include "Core/Mesh/PointMerging.h"
#include "Core/Pieces/Contacts.h"
#include "Core/Remesh/Parts.h"

#include <map>
#include <queue>
#include <utility>

namespace surfadapt
{
namespace
{

struct Part
{
  explicit Part(WorkMesh adapted)
    : mesh(std::move(adapted))
    , isGone(mesh.TriangleCount(), false)
  {
  }

  WorkMesh mesh;
  /// For each triangle, whether a later part has taken it over.
  std::vector<bool> isGone;
};

/// A corner at a point that has been frozen in every pass so far.
struct OpenCorner
{
  Vec3 position;
  Id part;
  Id corner;
  /// The lowest process that has the point.
  Id rank;
};

class SeamMover
{
public:
  SeamMover(WorkMesh own, const Background& shared, const Execution& threads)
    : background(shared)
    , communicator(*shared.Source().sharing.communicator)
    , courier(shared)
    , execution(threads)
  {
    parts.emplace_back(std::move(own));
  }

  /// Returns false if no seam is left.
  bool RunPass(const AdaptationOptions& options)
  {
    std::vector<OpenCorner> open = FindOpenCorners();
    if (!communicator.Any(!open.empty()))
    {
      return false;
    }
    ChooseRanks(open);
    const std::vector<LooseTriangle> band = Exchange(ClaimBands(open));
    if (!band.empty())
    {
      parts.emplace_back(Adapt(
        courier.Assemble(band, execution), background, { 0, options.maxTriangles }, execution));
    }
    return true;
  }

  Adapted Finish()
  {
    MappedMesh all;
    bool isStuck = false;
    for (Part& part : parts)
    {
      const std::vector<Id> left =
        execution.Select(part.mesh.TriangleCount(), [&](Id t) { return !part.isGone[t]; });
      part.mesh = PartOf(part.mesh, left, execution);
      Adapted closed = CloseUp(std::exchange(part.mesh, {}), background, execution);
      Append(all, std::move(closed.mesh));
      isStuck = isStuck || closed.isStuck;
    }
    const std::vector<Id> firsts = FirstEqualPoints(all.points, execution);
    all.ForEachPointId([&](Id& p) { p = firsts[p]; });
    return { std::move(all), communicator.Any(isStuck) };
  }

private:
  using Claims = std::map<std::pair<Id, Id>, Id>;

  std::vector<OpenCorner> FindOpenCorners() const
  {
    std::vector<OpenCorner> open;
    for (Id p = 0; p < Count(parts); ++p)
    {
      const Part& part = parts[p];
      const auto isOpen = [&](Id corner)
      {
        const Vertex& v = part.mesh.At(corner);
        return v.Is(vertex::Unfinished) && v.Is(vertex::Foreign) &&
          !part.isGone[TriangleOf(corner)];
      };
      for (const Id corner : execution.Select(Count(part.mesh.corners), isOpen))
      {
        open.push_back({ part.mesh.At(corner).position, p, corner, communicator.Rank() });
      }
    }
    return open;
  }

  void ChooseRanks(std::vector<OpenCorner>& open) const
  {
    Eigen::AlignedBox3d box;
    std::for_each(open.begin(), open.end(), [&](const OpenCorner& c) { box.extend(c.position); });
    std::vector<std::vector<OpenCorner>> byRank = SendWhereHeld(open, box, communicator);
    byRank[communicator.Rank()] = open;
    std::map<Vec3, Id, decltype(&ComesBefore)> lowest(ComesBefore);
    for (const std::vector<OpenCorner>& corners : byRank)
    {
      std::for_each(corners.begin(), corners.end(),
        [&](const OpenCorner& c) { lowest.emplace(c.position, c.rank); });
    }
    std::for_each(open.begin(), open.end(), [&](OpenCorner& c) { c.rank = lowest[c.position]; });
  }

  /// A band is a few unit triangles wide, beyond those that the frozen seam kept from fitting.
  double CostOf(const WorkMesh& mesh, Id triangle) const
  {
    for (Id h = 3 * triangle; h < 3 * triangle + 3; ++h)
    {
      if (const double length = background.Length(mesh.At(h), mesh.At(Next(h)));
          length < 0.6 || length > 1.6)
      {
        return 0.02;
      }
    }
    return 0.125;
  }

  /// For triangles of the parts, the process that is to remesh them. Lower ones choose first.
  Claims ClaimBands(const std::vector<OpenCorner>& open) const
  {
    // A rank, the cost so far, a part and its triangle.
    using Step = std::tuple<Id, double, Id, Id>;
    std::priority_queue<Step, std::vector<Step>, std::greater<>> queue;
    for (const OpenCorner& c : open)
    {
      queue.emplace(c.rank, 0, c.part, TriangleOf(c.corner));
    }
    Claims claims;
    while (!queue.empty())
    {
      const auto [rank, cost, p, triangle] = queue.top();
      queue.pop();
      if (parts[p].isGone[triangle] || !claims.emplace(std::pair(p, triangle), rank).second)
      {
        continue;
      }
      const WorkMesh& mesh = parts[p].mesh;
      const double next = cost + CostOf(mesh, triangle);
      for (Id h = 3 * triangle; h < 3 * triangle + 3 && next < 1; ++h)
      {
        queue.emplace(rank, next, p, TriangleOf(mesh.siblings[h]));
      }
    }
    return claims;
  }

  /// A triangle stays if the other process does not know the surface under it.
  std::vector<LooseTriangle> Exchange(const Claims& claims)
  {
    std::vector<std::vector<LooseTriangle>> offers(communicator.Size());
    std::vector<std::vector<std::pair<Id, Id>>> offered(communicator.Size());
    for (const auto& [where, rank] : claims)
    {
      if (const std::optional<LooseTriangle> loose =
            courier.Pack(parts[where.first].mesh, where.second))
      {
        offers[rank].push_back(*loose);
        offered[rank].push_back(where);
      }
    }
    offers = communicator.AllToAll(offers);
    std::vector<LooseTriangle> band;
    std::vector<std::vector<Id>> taken(communicator.Size());
    for (Id rank = 0; rank < communicator.Size(); ++rank)
    {
      for (Id i = 0; i < Count(offers[rank]); ++i)
      {
        if (courier.Unpack(offers[rank][i]))
        {
          band.push_back(offers[rank][i]);
          taken[rank].push_back(i);
        }
      }
    }
    taken = communicator.AllToAll(taken);
    for (Id rank = 0; rank < communicator.Size(); ++rank)
    {
      for (const Id i : taken[rank])
      {
        parts[offered[rank][i].first].isGone[offered[rank][i].second] = true;
      }
    }
    return band;
  }

  const Background& background;
  const Communicator& communicator;
  Courier courier;
  const Execution& execution;
  std::vector<Part> parts;
};

/// A frozen edge that is long and cuts through a tight bend tangles the triangles made beside it.
/// Then the lowest process that has the whole surface, if any has, takes it all.
std::optional<Id> SoleWorker(
  const WorkMesh& start, const Background& background, const Execution& execution)
{
  const Sharing& sharing = background.Source().sharing;
  const Communicator& communicator = *sharing.communicator;
  const auto isFitSeam = [&](Id h)
  {
    const Vertex& a = start.At(h);
    const Vertex& b = start.At(Next(h));
    return sharing.OwnsTriangle(TriangleOf(h)) ==
      sharing.OwnsTriangle(TriangleOf(start.siblings[h])) ||
      background.Length(a, b) < 2 || background.ShapeScore(a, b, start.At(Previous(h))) > 0;
  };
  if (!communicator.Any(!execution.All(Count(start.corners), isFitSeam)))
  {
    return std::nullopt;
  }
  const bool hasAll =
    SumOverTriangles(background.Source(), execution, [](Id) { return 1; }) == start.TriangleCount();
  const std::vector<Id> able =
    communicator.AllGather(hasAll ? std::vector{ communicator.Rank() } : std::vector<Id>());
  return able.empty() ? std::nullopt : std::optional(able[0]);
}

} // namespace

Adapted AdaptPiece(WorkMesh start, const Background& background, const AdaptationOptions& options,
  const Execution& execution)
{
  const Sharing& sharing = background.Source().sharing;
  const std::optional<Id> sole = SoleWorker(start, background, execution);
  const auto isOwn = [&](Id t)
  { return sole ? *sole == sharing.communicator->Rank() : sharing.OwnsTriangle(t); };
  start = PartOf(start, execution.Select(start.TriangleCount(), isOwn), execution);
  for (Vertex& v : start.vertices)
  {
    v.flags |= v.Is(vertex::Foreign) ? vertex::Unfinished : 0;
  }
  AdaptationOptions first = options;
  first.wantedTriangles =
    sole ? sharing.communicator->Sum(options.wantedTriangles) : first.wantedTriangles;
  const Execution seams = execution.Stage(0.9, 1);
  SeamMover mover(
    Adapt(std::move(start), background, first, execution.Stage(0, 0.9)), background, seams);
  constexpr Id MaxPasses = 4;
  for (Id pass = 0; pass < MaxPasses && mover.RunPass(options); ++pass)
  {
  }
  return mover.Finish();
}

} // namespace surfadapt
