#include "Core/Remesh/Operators/Split.h"

namespace surfadapt
{
namespace
{

struct LongEdge
{
  bool operator<(const LongEdge& other) const
  {
    return std::pair(other.length, other.halfEdge) < std::pair(length, halfEdge);
  }

  double length;
  HalfEdgeId halfEdge;
  VertexId from;
  VertexId to;
};

Demands TowardsEnvelope(Demands demands)
{
  demands.mayStayOutsideEnvelope = true;
  return demands;
}

} // namespace

Id Splitter::SplitLongEdges(double limit)
{
  const VertexId firstNew(Count(mesh.vertices));
  std::vector<LongEdge> candidates;
  const auto consider = [&](HalfEdgeId h)
  {
    if (const double length = work.Length(h); length > limit)
    {
      candidates.push_back({ length, h, mesh.FromId(h), mesh.ToId(h) });
    }
  };
  mesh.ForEachDirtyEdge(dirty::Size, consider);
  Id done = 0;
  while (!candidates.empty())
  {
    const Id oldHalfEdges = Count(mesh.origins);
    std::sort(candidates.begin(), candidates.end());
    for (const auto& [length, h, from, to] : candidates)
    {
      const bool isStillThere =
        !mesh.Has(h, halfedge::Locked) && mesh.FromId(h) == from && mesh.ToId(h) == to;
      if (isStillThere && Split(h))
      {
        ++done;
      }
    }
    // A split moves one edge of each triangle to a new half-edge.
    candidates.clear();
    for (const HalfEdgeId h : IndexRange<HalfEdgeId>{ oldHalfEdges, Count(mesh.origins) })
    {
      if (!mesh.Has(h, halfedge::Locked) && mesh.FromId(h) < firstNew && mesh.ToId(h) < firstNew)
      {
        consider(h);
      }
    }
  }
  return done;
}

bool Splitter::Split(HalfEdgeId h)
{
  const Vertex& a = mesh.From(h);
  const Vertex& b = mesh.To(h);
  const auto inside = [](double fraction) { return std::clamp(fraction, 0.1, 1 - 0.1); };
  // The middle in the metric is nearer to the end with the smaller size.
  const Vec3 edge = b.position - a.position;
  const double ratio =
    std::sqrt(std::sqrt(a.metric.SquaredLength(edge) / b.metric.SquaredLength(edge)));
  const Verdict verdict = SplitAt(h, inside(1 / (1 + ratio)));
  if (verdict.IsAccepted())
  {
    return true;
  }
  if (!IsLongestOfItsTriangles(h) || work.Length(h) < 2)
  {
    return false;
  }
  // Nothing else can shorten this edge. Nearer to its ends the surface bulges less from it, and
  // right under an apex the bulge does least harm.
  const auto underApex = [&](HalfEdgeId side)
  { return inside(NearestOnSegment(mesh.Apex(side).position, a.position, b.position)); };
  for (const double fraction : { underApex(h), underApex(mesh.siblings[h]), 0.25, 0.75, 0.1, 0.9 })
  {
    if (SplitAt(h, fraction).IsAccepted())
    {
      return true;
    }
  }
  work.refusals.Add(
    UnsplitEdge{ work.context.Length(mesh, h), a.position + edge / 2, verdict.reason });
  return false;
}

Verdict Splitter::SplitAt(HalfEdgeId h, double fraction)
{
  if (!inserter.Plan(h, fraction))
  {
    return { &MissesSurface };
  }
  const Score before = inserter.WorstBefore();
  Demands demands = TowardsEnvelope(Demands::KeepAbove(before, 0.3));
  const Verdict verdict = inserter.Propose(demands);
  // To split a shorter edge makes slivers, without end if the longer one is locked.
  if (verdict.IsAccepted() || !IsLongestOfItsTriangles(h))
  {
    return verdict;
  }
  demands.minQuality = 0.01 * before.Worth();
  // Around a tight bend the normals of a large triangle are too far apart for any split to help
  // at once.
  if (before.IsFolded() && work.Length(h) > 3 && inserter.KeepsFacing())
  {
    demands.maxFold = Score::Infinite;
  }
  if (inserter.Propose(demands).IsAccepted())
  {
    return {};
  }
  return inserter.ProposeExpanding(TowardsEnvelope({ 0.003 }));
}

bool Splitter::IsLongestOfItsTriangles(HalfEdgeId h) const
{
  const double length = 1.05 * work.Length(h);
  bool isLongest = true;
  mesh.ForEachSibling(h,
    [&](HalfEdgeId side)
    {
      isLongest =
        isLongest && work.Length(Next(side)) <= length && work.Length(Previous(side)) <= length;
    });
  return isLongest;
}

bool Splitter::SplitIfBetter(HalfEdgeId h)
{
  for (const double fraction : { 0.5, 0.3, 0.7 })
  {
    if (inserter.Plan(h, fraction) &&
      inserter.Propose(Demands::Improve(inserter.WorstBefore(), 0.05).Unfolded()).IsAccepted())
    {
      return true;
    }
  }
  return false;
}

Id Splitter::RefineToEnvelope()
{
  if (!work.context.envelope)
  {
    return 0;
  }
  const auto lengthOf = [&](HalfEdgeId h)
  { return mesh.Has(h, halfedge::Preserved) ? 0 : mesh.EdgeVector(h).norm(); };
  Id done = 0;
  for (const TriangleId t : mesh.Triangles())
  {
    if (mesh.IsRemoved(t) || !mesh.scores[t].isOutsideEnvelope)
    {
      continue;
    }
    const HalfEdgeId h = std::max({ HalfEdgeOf(t, 0), HalfEdgeOf(t, 1), HalfEdgeOf(t, 2) },
      [&](HalfEdgeId a, HalfEdgeId b) { return lengthOf(a) < lengthOf(b); });
    // One on an interface waits for that to move, and one so small is not outside for its size.
    if (mesh.Has(h, halfedge::Interface) || lengthOf(h) <= work.context.envelope->Limit() / 2 ||
      !inserter.Plan(h, 1.0 / 2))
    {
      continue;
    }
    if (inserter.Propose(TowardsEnvelope({})).IsAccepted() ||
      inserter.ProposeExpanding(TowardsEnvelope({ 0.003 })).IsAccepted())
    {
      ++done;
    }
  }
  return done;
}

Id Splitter::SplitSaggingEdges()
{
  std::vector<HalfEdgeId> candidates;
  mesh.ForEachDirtyEdge(dirty::Quality,
    [&](HalfEdgeId h)
    {
      if (mesh.From(h).normal.dot(mesh.To(h).normal) < 0.85)
      {
        candidates.push_back(h);
      }
    });
  Id done = 0;
  for (const HalfEdgeId h : candidates)
  {
    if (mesh.Has(h, halfedge::Locked) || work.Length(h) < 0.95 || !inserter.Plan(h, 1.0 / 2))
    {
      continue;
    }
    const Vec3 edge = mesh.EdgeVector(h);
    const Vec3 sag =
      Reject(inserter.NewVertex().position - mesh.From(h).position, edge.normalized());
    if (sag.norm() * work.Length(h) > 0.134 * edge.norm() &&
      inserter.Propose(Demands::KeepAbove(inserter.WorstBefore(), 0.5).Unfolded()).IsAccepted())
    {
      ++done;
    }
  }
  return done;
}

} // namespace surfadapt
