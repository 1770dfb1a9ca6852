#include "Core/Remesh/Operators/Split.h"

#include "Core/Remesh/Tuning.h"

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

template <typename LengthOf>
bool IsLongestBy(const WorkMesh& mesh, HalfEdgeId h, LengthOf&& lengthOf)
{
  const double length = tuning::LikeLength * lengthOf(h);
  bool isLongest = true;
  mesh.ForEachSibling(h,
    [&](HalfEdgeId side) {
      isLongest = isLongest && lengthOf(Next(side)) <= length && lengthOf(Previous(side)) <= length;
    });
  return isLongest;
}

/// For the longest edge of its triangles. To split only such edges keeps angles bounded (Rivara).
Demands ForBisection(Demands demands)
{
  demands.flatFraction = tuning::BisectionLoss;
  return TowardsEnvelope(demands);
}

} // namespace

template <typename SplitOne>
Id Splitter::ForEachLongEdge(double limit, SplitOne&& split)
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
      if (isStillThere && split(h))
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

Id Splitter::SplitLongEdges(double limit)
{
  return ForEachLongEdge(limit, [&](HalfEdgeId h) { return Split(h); });
}

Id Splitter::HalveLongEdges(double limit)
{
  return ForEachLongEdge(limit,
    [&](HalfEdgeId h)
    {
      return inserter.Plan(h, 1.0 / 2) &&
        inserter.Propose(Demands::KeepAbove(inserter.WorstBefore(), tuning::EveningFloor))
          .IsAccepted();
    });
}

bool Splitter::Split(HalfEdgeId h)
{
  // The middle in the metric is nearer to the end with the smaller size.
  const Vec3 edge = mesh.EdgeVector(h);
  const double ratio = std::sqrt(
    std::sqrt(mesh.From(h).metric.SquaredLength(edge) / mesh.To(h).metric.SquaredLength(edge)));
  if (SplitAt(h, 1 / (1 + ratio)))
  {
    return true;
  }
  if (work.Length(h) <= tuning::Overlong || !IsLongestOfItsTriangles(h))
  {
    return false;
  }
  // Nothing else can shorten this edge. Nearer to its ends the surface bulges less from it, and
  // right under an apex the bulge does least harm.
  const auto underApex = [&](HalfEdgeId side) {
    return NearestOnSegment(mesh.Apex(side).position, mesh.From(h).position, mesh.To(h).position);
  };
  const std::array fractions = { underApex(h), underApex(mesh.siblings[h]), tuning::OffCentre,
    1 - tuning::OffCentre, 0.0, 1.0 };
  return std::any_of(fractions.begin(), fractions.end(), [&](double f) { return SplitAt(h, f); });
}

bool Splitter::SplitAt(HalfEdgeId h, double fraction)
{
  if (!inserter.Plan(h, std::clamp(fraction, tuning::SplitMargin, 1 - tuning::SplitMargin)))
  {
    return false;
  }
  const Score before = inserter.WorstBefore();
  // A fold is often that of two normals, which one of the halves keeps.
  const Demands demands =
    TowardsEnvelope({ std::min(before.Worth(), tuning::SizingFloor), before.fold });
  const bool isBisection = before.quality < tuning::VisibleQuality && IsLongestOfItsTriangles(h);
  if (inserter.Propose(isBisection ? ForBisection(demands) : demands).IsAccepted())
  {
    return true;
  }
  // To insist on a shorter edge makes slivers, without end if the longer one is locked.
  if (!IsLongestOfItsTriangles(h))
  {
    return false;
  }
  // Around a tight bend the normals of a large triangle are too far apart for any split to help
  // at once.
  if (before.IsFolded() && work.perUnit * work.context.FieldLength(mesh, h) > tuning::Overlong &&
    inserter.KeepsFacing())
  {
    return inserter.Propose(ForBisection({ 0, Score::Infinite })).IsAccepted();
  }
  return inserter.ProposeExpanding(TowardsEnvelope({ tuning::VisibleQuality })).IsAccepted();
}

Id Splitter::BisectOverlongEdges()
{
  const auto bisect = [&](HalfEdgeId h)
  {
    if (Split(h))
    {
      return true;
    }
    // A size that the remesher has reduced of its own accord is not worth that.
    const auto lengthOf = [&](HalfEdgeId any) { return work.context.FieldLength(mesh, any); };
    if (lengthOf(h) <= tuning::Overlong || !IsLongestBy(mesh, h, lengthOf))
    {
      return false;
    }
    inserter.PlanOnChord(h);
    Demands demands = ForBisection({ 0, Score::Infinite });
    demands.keepsShape = true;
    const Verdict verdict = inserter.Propose(demands);
    if (!verdict.IsAccepted())
    {
      work.refusals.Add(UnsplitEdge{
        lengthOf(h), (mesh.From(h).position + mesh.To(h).position) / 2, verdict.reason });
    }
    return verdict.IsAccepted();
  };
  return ForEachLongEdge(tuning::Overlong / work.context.coarsening, bisect);
}

bool Splitter::IsLongestOfItsTriangles(HalfEdgeId h) const
{
  return IsLongestBy(mesh, h, [&](HalfEdgeId any) { return work.Length(any); });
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
    if (inserter.Propose(ForBisection({})).IsAccepted() ||
      inserter.ProposeExpanding(TowardsEnvelope({ tuning::VisibleQuality })).IsAccepted())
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
      if (mesh.From(h).normal.dot(mesh.To(h).normal) < 1 - tuning::DeepSag)
      {
        candidates.push_back(h);
      }
    });
  Id done = 0;
  for (const HalfEdgeId h : candidates)
  {
    if (mesh.Has(h, halfedge::Locked) || work.Length(h) < 1 || !inserter.Plan(h, 1.0 / 2))
    {
      continue;
    }
    const Vec3 edge = mesh.EdgeVector(h);
    const Vec3 sag =
      Reject(inserter.NewVertex().position - mesh.From(h).position, edge.normalized());
    if (sag.norm() * work.Length(h) > tuning::DeepSag * edge.norm() &&
      inserter.Propose(Demands::KeepAbove(inserter.WorstBefore(), tuning::EveningFloor).Unfolded())
        .IsAccepted())
    {
      ++done;
    }
  }
  return done;
}

} // namespace surfadapt
