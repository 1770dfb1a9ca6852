#include "Core/Remesh/Collapse.h"

#include "Core/Base/Groups.h"

namespace surfadapt
{

void Collapser::Plan::Start(Id removed, Id kept)
{
  from = removed;
  onto = kept;
  moved.reset();
  vanishing.clear();
  changes.clear();
  worstBefore = worstAfter = 1;
}

Id Collapser::CollapseShortEdges(double limit)
{
  std::vector<std::pair<float, Id>> candidates;
  patch.ForEachDueEdge(vertex::SizeDue,
    [&](Id h)
    {
      if (const double length = patch.Length(h); length < limit)
      {
        candidates.emplace_back(static_cast<float>(length), h);
      }
    });
  // Roughly in order is enough, and within a class memory is then read in order.
  constexpr Id ClassCount = 32;
  const Groups classes(ClassCount + 1, Count(candidates),
    [&](Id i) { return static_cast<Id>(ClassCount * std::sqrt(candidates[i].first / limit)); });
  Id done = 0;
  for (const Id i : classes.Items())
  {
    const auto [length, h] = candidates[i];
    if (patch.corners[h] == NoId || patch.Has(h, link::Locked))
    {
      continue;
    }
    // An edge that earlier collapses have stretched waits for the next sweep. The middle, which
    // costs a projection, only pays near the final size.
    const double now = patch.Length(h);
    done += now < limit && now < 1.2 * length && Collapse(h, now > limit / 2) ? 1 : 0;
  }
  return done;
}

Id Collapser::RemoveLowValences()
{
  Id done = 0;
  for (Id v = 0; v < Count(patch.vertices); ++v)
  {
    star.clear();
    if (!patch.vertices[v].Is(vertex::RescueDue) ||
      patch.vertices[v].Is(vertex::Frozen | vertex::Removed) || patch.vertices[v].IsOnCurve() ||
      !patch.AppendStar(v, star) || Count(star) > 4)
    {
      continue;
    }
    const Id shortest = *std::min_element(
      star.begin(), star.end(), [&](Id a, Id b) { return patch.Length(a) < patch.Length(b); });
    if (PlanRemoval(v, patch.corners[Next(shortest)], best) &&
      best.worstAfter > std::max(0.0, best.worstBefore) && KeepsTopology(best) &&
      KeepsDistance(best))
    {
      Apply(best);
      ++done;
    }
  }
  return done;
}

bool Collapser::Collapse(Id halfEdge, bool preferMiddle)
{
  const Id a = patch.corners[halfEdge];
  const Id b = patch.corners[Next(halfEdge)];
  bool found = preferMiddle && PlanMiddle(halfEdge, best) && KeepsQuality(best);
  if (!found)
  {
    found = MayRemove(halfEdge, a) && PlanRemoval(a, b, best) && KeepsQuality(best);
    constexpr double Good = 0.5;
    if ((!found || best.worstAfter < Good) && MayRemove(halfEdge, b) && PlanRemoval(b, a, rival) &&
      KeepsQuality(rival) && (!found || rival.worstAfter > best.worstAfter))
    {
      std::swap(best, rival);
      found = true;
    }
  }
  if (!found || !KeepsTopology(best))
  {
    return false;
  }
  Apply(best);
  return true;
}

/// A vertex on a curve may only slide along it.
bool Collapser::MayRemove(Id halfEdge, Id v) const
{
  return !patch.vertices[v].Is(vertex::Frozen) &&
    patch.vertices[v].IsOnCurve() != patch.IsInner(halfEdge);
}

bool Collapser::PlanRemoval(Id from, Id onto, Plan& plan)
{
  plan.Start(from, onto);
  bool possible = true;
  patch.ForEachCopy(from, [&](Id copy) { possible = possible && PlanSector(copy, plan); });
  return possible;
}

bool Collapser::PlanSector(Id copy, Plan& plan)
{
  star.clear();
  if (!patch.AppendStar(copy, star))
  {
    return false;
  }
  Id target = plan.onto;
  if (patch.vertices[copy].IsOnCurve())
  {
    const Id ahead = patch.corners[Next(star.front())];
    target = patch.IsSamePoint(ahead, plan.onto) ? ahead : patch.corners[Previous(star.back())];
    // The one triangle of an ear goes, and its third edge takes over the curve.
    if (!KeepsCurveShape(copy) || (star.size() == 1 && !patch.IsInner(Next(star[0]))))
    {
      return false;
    }
  }
  for (const Id corner : star)
  {
    plan.worstBefore = std::min(plan.worstBefore, patch.scores[TriangleOf(corner)]);
    if (patch.corners[Next(corner)] == target || patch.corners[Previous(corner)] == target)
    {
      plan.vanishing.push_back(corner);
    }
    else if (!Reshape(corner, target, plan))
    {
      return false;
    }
  }
  return true;
}

bool Collapser::Reshape(Id corner, Id vertex, Plan& plan) const
{
  const Vertex& after = plan.moved ? *plan.moved : patch.vertices[vertex];
  const auto isTooLong = [&](Id neighbour)
  {
    const double length = patch.Length(after, patch.At(neighbour));
    return length > longest && length > 1.05 * patch.Length(patch.At(corner), patch.At(neighbour));
  };
  if (isTooLong(Next(corner)) || (!patch.IsInner(Previous(corner)) && isTooLong(Previous(corner))))
  {
    return false;
  }
  const double score = patch.ShapeWith(corner, after);
  plan.changes.push_back({ corner, vertex, score });
  plan.worstAfter = std::min(plan.worstAfter, score);
  return true;
}

bool Collapser::PlanMiddle(Id halfEdge, Plan& plan)
{
  const Id a = patch.corners[halfEdge];
  const Id b = patch.corners[Next(halfEdge)];
  if (!patch.IsInner(halfEdge) || !MayRemove(halfEdge, a) || !MayRemove(halfEdge, b))
  {
    return false;
  }
  const Vertex& start = patch.vertices[b];
  plan.Start(a, b);
  plan.moved = patch.background.Near(
    start, (patch.vertices[a].position + start.position) / 2, start.metric, 0.05);
  if (!plan.moved || !PlanSector(a, plan))
  {
    return false;
  }
  star.clear();
  return patch.AppendStar(b, star) &&
    std::all_of(star.begin(), star.end(),
      [&](Id corner)
      {
        plan.worstBefore = std::min(plan.worstBefore, patch.scores[TriangleOf(corner)]);
        return patch.corners[Next(corner)] == a || patch.corners[Previous(corner)] == a ||
          Reshape(corner, b, plan);
      });
}

/// For the vertex whose star is at hand.
bool Collapser::KeepsCurveShape(Id v) const
{
  const Vertex& before = patch.At(Previous(star.back()));
  const Vertex& after = patch.At(Next(star.front()));
  const Background& background = patch.background;
  return background.Detour(before, after) <=
    std::max({ MaxDetour, background.Detour(before, patch.vertices[v]),
      background.Detour(patch.vertices[v], after) });
}

bool Collapser::KeepsQuality(const Plan& plan) const
{
  if (policy == OnlyIfBetter)
  {
    return plan.worstAfter > std::max(0.0, 1.05 * plan.worstBefore) && KeepsDistance(plan);
  }
  // Some loss is allowed among slivers too, or a fan of them could never be coarsened.
  // Where the distance from the geometry sets the size, no later step makes up for a loss.
  const double fair = patch.background.HasEnvelope() ? 0.5 : FairScore;
  return plan.worstAfter > 0 && plan.worstAfter >= std::min(fair, 0.8 * plan.worstBefore) &&
    KeepsDistance(plan);
}

bool Collapser::KeepsDistance(const Plan& plan) const
{
  return !patch.background.HasEnvelope() ||
    std::none_of(plan.changes.begin(), plan.changes.end(),
      [&](const Plan::Change& change)
      {
        return patch.StraysWith(
          change.corner, plan.moved ? *plan.moved : patch.vertices[change.vertex]);
      });
}

/// The link condition: the two ends share no neighbour but the apexes of the edge's triangles.
bool Collapser::KeepsTopology(const Plan& plan) const
{
  const auto isApex = [&](Id v)
  {
    return std::any_of(plan.vanishing.begin(), plan.vanishing.end(),
      [&](Id corner)
      {
        return patch.IsSamePoint(v, patch.corners[Next(corner)]) ||
          patch.IsSamePoint(v, patch.corners[Previous(corner)]);
      });
  };
  for (const Plan::Change& change : plan.changes)
  {
    if (patch.corners[change.corner] == change.vertex)
    {
      continue;
    }
    const Id one = patch.corners[Next(change.corner)];
    const Id other = patch.corners[Previous(change.corner)];
    const bool oneIsApex = isApex(one);
    const bool otherIsApex = isApex(other);
    if (patch.IsSamePoint(one, change.vertex) || patch.IsSamePoint(other, change.vertex) ||
      (!oneIsApex && patch.MayBeAdjacent(one, change.vertex)) ||
      (!otherIsApex && !patch.IsInner(Previous(change.corner)) &&
        patch.MayBeAdjacent(other, change.vertex)))
    {
      return false;
    }
    // Nor may the triangle exist already, as on a tetrahedron.
    if (oneIsApex && otherIsApex)
    {
      const Id base = Next(change.corner);
      bool exists = patch.Has(base, link::Seam) && patch.vertices[change.vertex].Is(vertex::Shared);
      if (!patch.Has(base, link::Seam))
      {
        ForEachSibling(patch.siblings, base,
          [&](Id h)
          { exists = exists || patch.IsSamePoint(patch.corners[Previous(h)], change.vertex); });
      }
      if (exists)
      {
        return false;
      }
    }
  }
  return true;
}

/// Closes the gap that a triangle on the edge leaves: its two other edges become one.
void Collapser::RemoveTriangle(Id corner, Id onto)
{
  const bool leadsOnto = patch.IsSamePoint(patch.corners[Next(corner)], onto);
  const Id spoke = leadsOnto ? Previous(corner) : corner;
  const Id base = Next(corner);
  const Id heir = patch.siblings[patch.IsInner(spoke) ? spoke : base];
  patch.MoveLink(patch.IsInner(spoke) ? base : spoke, heir);
  patch.Refresh(TriangleOf(heir), patch.scores[TriangleOf(heir)]);
  std::fill_n(patch.corners.begin() + (corner - corner % 3), 3, NoId);
}

void Collapser::Apply(const Plan& plan)
{
  for (const Id corner : plan.vanishing)
  {
    RemoveTriangle(corner, plan.onto);
  }
  if (plan.moved)
  {
    patch.vertices[plan.onto] = *plan.moved;
    patch.vertices[plan.onto].nextCopy = plan.onto;
  }
  for (const Plan::Change& change : plan.changes)
  {
    patch.corners[change.corner] = change.vertex;
    patch.Refresh(TriangleOf(change.corner), change.score);
  }
  patch.ForEachCopy(plan.from, [&](Id copy) { patch.vertices[copy].flags |= vertex::Removed; });
}

} // namespace surfadapt
