#include "Core/Remesh/Ranks/InterfaceBands.h"

#include "Core/Pieces/Contacts.h"
#include "Core/Remesh/Tuning.h"

#include <queue>

namespace surfadapt
{
namespace
{

/// A corner at a point that has been frozen in every pass so far, or at an overlong or unmatched
/// edge that the border of a band has kept from being split.
struct OpenCorner
{
  /// Only to find the ranks that may have the point.
  Vec3 position;
  GlobalId point;
  Id part;
  TriangleId triangle;
};

std::vector<OpenCorner> FindOpenCorners(
  const std::vector<AdaptedPart>& parts, const RemeshContext& context, const Execution& execution)
{
  std::vector<OpenCorner> open;
  for (Id p = 0; p < Count(parts); ++p)
  {
    const WorkMesh& mesh = parts[p].mesh;
    const auto isGone = [&](HalfEdgeId h) { return parts[p].isGone[TriangleOf(h)]; };
    const auto isHeldBack = [&](HalfEdgeId h)
    {
      const bool isUnmatched = context.matched != nullptr && mesh.Has(h, halfedge::Curve) &&
        context.matched->IsPeriodic(mesh.From(h));
      return (mesh.Has(h, halfedge::Remote) || isGone(mesh.siblings[h])) &&
        !mesh.Has(h, halfedge::Preserved) &&
        (isUnmatched || context.Length(mesh, h) > tuning::Overlong);
    };
    const auto isOpen = [&](HalfEdgeId h)
    {
      const bool wasNeverFree =
        mesh.From(h).Is(vertex::OnFirstInterface) && mesh.From(h).Is(vertex::Remote);
      return !isGone(h) && !mesh.IsPreserved(TriangleOf(h)) &&
        (wasNeverFree || isHeldBack(h) || isHeldBack(Previous(h)));
    };
    for (const HalfEdgeId h : SelectOf(mesh.HalfEdges(), execution, isOpen))
    {
      open.push_back({ mesh.From(h).position, mesh.From(h).globalId, p, TriangleOf(h) });
    }
  }
  return open;
}

std::map<GlobalId, Id> RanksOfPoints(
  const std::vector<OpenCorner>& open, bool areHighest, const Communicator& communicator)
{
  Eigen::AlignedBox3d box;
  for (const OpenCorner& corner : open)
  {
    box.extend(corner.position);
  }
  std::vector<std::vector<OpenCorner>> byRank = SendWhereHeld(open, box, communicator);
  byRank[communicator.Rank()] = open;
  std::map<GlobalId, Id> chosen;
  for (Id i = 0; i < communicator.Size(); ++i)
  {
    const Id rank = areHighest ? communicator.Size() - 1 - i : i;
    for (const OpenCorner& corner : byRank[rank])
    {
      chosen.emplace(corner.point, rank);
    }
  }
  return chosen;
}

/// The fraction of a band's width that a triangle takes up. A band is a few unit triangles wide,
/// beyond those that the frozen interface kept from fitting.
double WidthOf(const WorkMesh& mesh, TriangleId t, const RemeshContext& context)
{
  const auto misfits = [&](HalfEdgeId h)
  {
    const double length = context.Length(mesh, h);
    return length < tuning::LooseShortest || length > tuning::LooseLongest;
  };
  return 1.0 / (AnySide(t, misfits) ? tuning::MaxBandWidth : tuning::BandWidth);
}

} // namespace

BandClaims ClaimBands(const std::vector<AdaptedPart>& parts, Id pass, const RemeshContext& context,
  const Execution& execution)
{
  const std::vector<OpenCorner> open = FindOpenCorners(parts, context, execution);
  // An interface stays where the lowest rank's halo ends, and with it long or unmatched edges.
  const bool areHighest = pass % 2 == 1;
  const std::map<GlobalId, Id> ranks =
    RanksOfPoints(open, areHighest, *context.source.sharing.communicator);
  // The width so far, a rank, a part and its triangle. The nearest point wins: a band that ran on
  // along another interface would leave the halo of its rank, and keep the right one from it.
  using Step = std::tuple<double, Id, Id, TriangleId>;
  std::priority_queue<Step, std::vector<Step>, std::greater<>> queue;
  for (const OpenCorner& corner : open)
  {
    queue.emplace(0, ranks.at(corner.point), corner.part, corner.triangle);
  }
  BandClaims claims;
  while (!queue.empty())
  {
    const auto [width, rank, p, t] = queue.top();
    queue.pop();
    if (parts[p].isGone[t] || parts[p].mesh.IsPreserved(t) || claims.count({ p, t }) > 0)
    {
      continue;
    }
    claims[{ p, t }] = rank;
    const WorkMesh& mesh = parts[p].mesh;
    if (const double next = width + WidthOf(mesh, t, context); next < 1)
    {
      for (const HalfEdgeId h : HalfEdgesOf(t))
      {
        queue.emplace(next, rank, p, TriangleOf(mesh.siblings[h]));
      }
    }
  }
  return claims;
}

} // namespace surfadapt
