#include "Core/Remesh/Operators/Collapse.h"

#include "Core/Base/Assert.h"
#include "Core/Base/Groups.h"
#include "Core/Remesh/Tuning.h"

namespace surfadapt
{

void Collapser::Plan::Start(VertexId removed, VertexId kept)
{
  from = removed;
  onto = kept;
  moved.reset();
  vanishing.clear();
  changes.clear();
  cavity.Clear();
}

Id Collapser::CollapseShortEdges(double limit)
{
  std::vector<std::pair<float, HalfEdgeId>> candidates;
  mesh.ForEachDirtyEdge(dirty::Size,
    [&](HalfEdgeId h)
    {
      if (const double length = work.Length(h); length < limit)
      {
        candidates.emplace_back(static_cast<float>(length), h);
      }
    });
  const Groups classes(tuning::LengthClasses + 1, Count(candidates),
    [&](Id i)
    { return static_cast<Id>(tuning::LengthClasses * std::sqrt(candidates[i].first / limit)); });
  Id done = 0;
  for (const Id i : classes.Items())
  {
    const HalfEdgeId h = candidates[i].second;
    if (mesh.IsRemoved(h) || mesh.Has(h, halfedge::Locked))
    {
      continue;
    }
    // Earlier collapses may have stretched it.
    const double length = work.Length(h);
    if (length >= limit)
    {
      continue;
    }
    // The middle, which costs a projection, only pays near the final size.
    if (Collapse(h, length > limit / 2))
    {
      ++done;
    }
  }
  return done;
}

bool Collapser::Collapse(HalfEdgeId h, bool preferMiddle)
{
  Assert(!mesh.Has(h, halfedge::Locked), "a locked edge is not collapsed");
  if (preferMiddle && PlanMiddle(h, best) && IsAccepted(best))
  {
    Apply(best);
    return true;
  }
  const VertexId a = mesh.FromId(h);
  const VertexId b = mesh.ToId(h);
  const bool isFirstAccepted = MayRemove(h, a) && PlanRemoval(a, b, best) && IsAccepted(best);
  const double first = isFirstAccepted ? best.cavity.WorstAfter().quality : 0;
  if (first < tuning::EveningFloor && MayRemove(h, b) && PlanRemoval(b, a, rival) &&
    IsAccepted(rival) && rival.cavity.WorstAfter().quality > first)
  {
    Apply(rival);
    return true;
  }
  if (isFirstAccepted)
  {
    Apply(best);
  }
  return isFirstAccepted;
}

bool Collapser::Remove(VertexId end, HalfEdgeId h, const Demands& demands)
{
  const VertexId other = end == mesh.FromId(h) ? mesh.ToId(h) : mesh.FromId(h);
  if (mesh.Has(h, halfedge::Locked) || !MayRemove(h, end) || !PlanRemoval(end, other, best))
  {
    return false;
  }
  ListConnections(best);
  if (!Judge(best.cavity, demands, work).IsAccepted())
  {
    return false;
  }
  Apply(best);
  return true;
}

/// A vertex on a curve may only slide along it.
bool Collapser::MayRemove(HalfEdgeId along, VertexId v) const
{
  return !mesh.vertices[v].Is(vertex::Frozen) &&
    mesh.vertices[v].IsOnCurve() != mesh.IsInner(along);
}

bool Collapser::PlanRemoval(VertexId from, VertexId onto, Plan& plan)
{
  plan.Start(from, onto);
  VertexId copy = from;
  do
  {
    if (!PlanSector(copy, plan))
    {
      return false;
    }
    copy = mesh.vertices[copy].nextCopy;
  } while (copy != from);
  return true;
}

bool Collapser::PlanMiddle(HalfEdgeId h, Plan& plan)
{
  const VertexId a = mesh.FromId(h);
  const VertexId b = mesh.ToId(h);
  if (!mesh.IsInner(h) || !MayRemove(h, a) || !MayRemove(h, b))
  {
    return false;
  }
  const Vertex& start = mesh.vertices[b];
  plan.Start(a, b);
  plan.moved = work.context.factory.Near(
    start, (mesh.vertices[a].position + start.position) / 2, start.metric, tuning::MiddleTolerance);
  if (!plan.moved || !PlanSector(a, plan))
  {
    return false;
  }
  star.clear();
  if (!mesh.AppendStar(b, star))
  {
    return false;
  }
  for (const HalfEdgeId corner : star)
  {
    if (mesh.ToId(corner) != a && mesh.ApexId(corner) != a)
    {
      Reshape(corner, b, plan);
    }
  }
  return true;
}

bool Collapser::PlanSector(VertexId copy, Plan& plan)
{
  star.clear();
  if (!mesh.AppendStar(copy, star))
  {
    return false;
  }
  VertexId target = plan.onto;
  if (mesh.vertices[copy].IsOnCurve())
  {
    // The one triangle of an ear goes, and its third edge has to take over the curve.
    if (star.size() == 1 && !mesh.IsInner(Next(star[0])))
    {
      return false;
    }
    const VertexId behind = mesh.ApexId(star.back());
    const VertexId ahead = mesh.ToId(star.front());
    target = mesh.IsSamePoint(ahead, plan.onto) ? ahead : behind;
    plan.cavity.curveChanges.push_back(
      { &mesh.vertices[behind], &mesh.vertices[copy], &mesh.vertices[ahead], nullptr });
  }
  for (const HalfEdgeId corner : star)
  {
    if (mesh.ToId(corner) == target || mesh.ApexId(corner) == target)
    {
      plan.vanishing.push_back(corner);
      plan.cavity.AddOld(mesh, TriangleOf(corner));
    }
    else
    {
      Reshape(corner, target, plan);
    }
  }
  return true;
}

void Collapser::Reshape(HalfEdgeId corner, VertexId vertex, Plan& plan) const
{
  const Vertex& after = plan.moved ? *plan.moved : mesh.vertices[vertex];
  plan.changes.push_back({ corner, vertex });
  plan.cavity.AddOld(mesh, TriangleOf(corner));
  plan.cavity.AddNewWith(mesh, corner, after);
  plan.cavity.newEdges.push_back({ &after, &mesh.To(corner), &mesh.From(corner) });
  if (!mesh.IsInner(Previous(corner)))
  {
    plan.cavity.newEdges.push_back({ &after, &mesh.Apex(corner), &mesh.From(corner) });
  }
}

/// The apexes of the vanishing triangles are joined to `onto` already.
void Collapser::ListConnections(Plan& plan) const
{
  const auto isJoined = [&](VertexId v)
  {
    return std::any_of(plan.vanishing.begin(), plan.vanishing.end(),
      [&](HalfEdgeId corner) {
        return mesh.IsSamePoint(v, mesh.ToId(corner)) || mesh.IsSamePoint(v, mesh.ApexId(corner));
      });
  };
  for (const auto& [corner, vertex] : plan.changes)
  {
    if (mesh.FromId(corner) == vertex)
    {
      continue;
    }
    const bool isToJoined = isJoined(mesh.ToId(corner));
    const bool isApexJoined = isJoined(mesh.ApexId(corner));
    if (!isToJoined)
    {
      plan.cavity.connections.push_back({ mesh.ToId(corner), vertex });
    }
    if (!isApexJoined && !mesh.IsInner(Previous(corner)))
    {
      plan.cavity.connections.push_back({ mesh.ApexId(corner), vertex });
    }
    if (isToJoined && isApexJoined)
    {
      plan.cavity.closures.push_back({ Next(corner), vertex });
    }
  }
}

bool Collapser::IsAccepted(Plan& plan)
{
  ListConnections(plan);
  const Score& before = plan.cavity.worstBefore;
  // Where the distance from the geometry sets the size, no later step makes up for a loss.
  const double floor = work.context.envelope ? tuning::EveningFloor : tuning::SizingFloor;
  Demands demands = policy == OnlyIfBetter
    ? Demands::Improve(before, tuning::RepairGain).Unfolded()
    : Demands{ std::min(floor, tuning::CollapseLoss * before.Worth()) };
  demands.flatFraction = tuning::CollapseLoss;
  return Judge(plan.cavity, demands.WithEdgesUpTo(maxLength), work).IsAccepted();
}

/// Removes a triangle on the edge. Its two other edges become one.
void Collapser::CloseGap(HalfEdgeId corner, VertexId onto)
{
  const HalfEdgeId spoke = mesh.IsSamePoint(mesh.ToId(corner), onto) ? Previous(corner) : corner;
  const HalfEdgeId base = Next(corner);
  const auto [inner, other] = mesh.IsInner(spoke) ? std::pair(spoke, base) : std::pair(base, spoke);
  Assert(mesh.IsInner(inner), "a vanishing triangle has a neighbour in its sheet");
  const HalfEdgeId heir = mesh.siblings[inner];
  mesh.Relink(other, heir);
  mesh.Refresh(TriangleOf(heir), mesh.scores[TriangleOf(heir)]);
  mesh.RemoveTriangle(TriangleOf(corner));
}

void Collapser::Apply(const Plan& plan)
{
  for (const HalfEdgeId corner : plan.vanishing)
  {
    CloseGap(corner, plan.onto);
  }
  if (plan.moved)
  {
    mesh.vertices[plan.onto].MoveTo(*plan.moved);
  }
  for (Id i = 0; i < Count(plan.changes); ++i)
  {
    const auto& [corner, vertex] = plan.changes[i];
    mesh.origins[corner] = vertex;
    mesh.Refresh(TriangleOf(corner), plan.cavity.newTriangles[i].score);
  }
  mesh.ForEachCopy(plan.from, [&](VertexId copy) { mesh.vertices[copy].flags |= vertex::Removed; });
}

} // namespace surfadapt
