#include "Core/Remesh/Operators/Insertion.h"

#include "Core/Base/Assert.h"
#include "Core/Remesh/Context/SizeGrading.h"

namespace surfadapt
{

std::optional<Vertex> Inserter::OnInnerEdge(HalfEdgeId h, double fraction) const
{
  const Vertex& a = mesh.From(h);
  const Vertex& b = mesh.To(h);
  const Vec3 edge = b.position - a.position;
  const Vec3 target = a.position + fraction * edge;
  const Tensor metric = (a.metric + b.metric) * (1.0 / 2);
  // The quality stands for the height of the triangles, over the edge's length.
  const double tolerance =
    tuning::MiddleTolerance * cavity.worstBefore.quality * std::sqrt(metric.SquaredLength(edge));
  const Vec3 up = a.normal + b.normal;
  for (const Vertex* start : { a.IsOnCurve() ? &b : &a, a.IsOnCurve() ? &a : &b, &mesh.Apex(h),
         &mesh.Apex(mesh.siblings[h]) })
  {
    std::optional<Vertex> middle = work.context.factory.Near(*start, target, metric, tolerance);
    // A walk that a bump has stopped ends far along the edge from where it should, and one from
    // the tip of a cone may go down its far side.
    if (middle &&
      std::abs((middle->position - target).dot(edge)) <
        tuning::MaxSplitDrift * edge.squaredNorm() &&
      middle->normal.dot(up) >= tuning::PenaltyCosine * up.norm())
    {
      return middle;
    }
  }
  return std::nullopt;
}

void Inserter::Start(HalfEdgeId h)
{
  Assert(!mesh.Has(h, halfedge::Locked), "a locked edge is not split");
  cavity.Clear();
  mesh.ForEachSibling(h, [&](HalfEdgeId side) { cavity.AddOld(mesh, TriangleOf(side)); });
}

std::optional<Vertex> Inserter::OnSurface(HalfEdgeId h, double fraction) const
{
  if (mesh.IsInner(h))
  {
    return OnInnerEdge(h, fraction);
  }
  return work.context.factory.AlongCurve(
    mesh.From(h), fraction * work.context.curves.ArcLength(mesh.From(h), mesh.To(h)));
}

bool Inserter::Plan(HalfEdgeId h, double fraction)
{
  Start(h);
  const std::optional<Vertex> middle = OnSurface(h, fraction);
  if (!middle)
  {
    work.refusals.Add(MissesSurface);
    return false;
  }
  PlanTriangles(h, fraction, *middle);
  return true;
}

void Inserter::PlanOnCurve(HalfEdgeId h, const Vertex& v)
{
  Start(h);
  PlanTriangles(h, NearestOnSegment(v.position, mesh.From(h).position, mesh.To(h).position), v);
}

void Inserter::PlanOnChord(HalfEdgeId h)
{
  Start(h);
  const Vertex& a = mesh.From(h);
  const Vertex& b = mesh.To(h);
  std::optional<Vertex> middle = OnSurface(h, 1.0 / 2);
  if (!middle)
  {
    const Vertex& stand = a.IsOnCurve() ? b : a;
    middle = Vertex{ stand, stand.metric };
    middle->refinement = stand.refinement;
    middle->normal = a.HasNormal() || b.HasNormal() ? (a.normal + b.normal).normalized() : a.normal;
  }
  middle->position = (a.position + b.position) / 2;
  PlanTriangles(h, 1.0 / 2, *middle);
}

void Inserter::PlanTriangles(HalfEdgeId h, double fraction, Vertex middle)
{
  const Vertex& a = mesh.From(h);
  const Vertex& b = mesh.To(h);
  middle.SetRefinement(a.refinement == b.refinement
      ? a.refinement
      : Vertex::LevelOf((1 - fraction) * a.SizeFactor() + fraction * b.SizeFactor()));
  mesh.ForEachSibling(h,
    [&](HalfEdgeId side)
    {
      if (mesh.Apex(side).refinement > middle.refinement)
      {
        middle.SetRefinement(Vertex::LevelOf(std::min(middle.SizeFactor(),
          GradedFactor(mesh.Apex(side), mesh.Apex(side).SizeFactor(), middle.position))));
      }
    });
  const bool isInner = mesh.IsInner(h);
  sides.clear();
  mesh.ForEachSibling(h,
    [&](HalfEdgeId side)
    {
      sides.push_back({ side,
        isInner || side == h ? middle : work.context.factory.CopyAfter(middle, mesh.From(side)) });
    });
  outline.clear();
  swaps.clear();
  for (const Side& side : sides)
  {
    for (const HalfEdgeId base : { Next(side.halfEdge), Previous(side.halfEdge) })
    {
      outline.push_back(base);
      cavity.AddNew(side.middle, mesh.From(base), mesh.To(base));
    }
  }
}

bool Inserter::KeepsFacing() const
{
  return std::all_of(sides.begin(), sides.end(),
    [&](const Side& side)
    {
      const Vec3& apex = mesh.Apex(side.halfEdge).position;
      const Vec3 from = mesh.From(side.halfEdge).position - apex;
      const Vec3 to = mesh.To(side.halfEdge).position - apex;
      const Vec3 middle = side.middle.position - apex;
      const auto agrees = [&](const Vec3& facing)
      {
        return facing.dot(side.middle.normal) > 0 &&
          std::cos(AngleBetween(facing, from.cross(to))) > tuning::PenaltyCosine;
      };
      return agrees(from.cross(middle)) && agrees(middle.cross(to));
    });
}

Verdict Inserter::Propose(Demands demands)
{
  demands.isSplit = swaps.empty();
  const Verdict verdict = Judge(cavity, demands, work);
  if (verdict.IsAccepted())
  {
    Apply();
  }
  return verdict;
}

Verdict Inserter::ProposeExpanding(Demands demands)
{
  const Verdict first = Propose(demands);
  Verdict verdict = first;
  while (!verdict.IsAccepted())
  {
    if (verdict.culprit == NoId || !ExpandAcross(verdict.culprit))
    {
      return first;
    }
    verdict = Propose(demands);
  }
  return verdict;
}

/// The triangle beyond joins the cavity, unless the outline would then touch itself.
bool Inserter::ExpandAcross(Id newTriangle)
{
  const HalfEdgeId base = outline[newTriangle];
  if (!mesh.IsInner(base) || Count(swaps) == tuning::MaxCavityGrowth)
  {
    return false;
  }
  const HalfEdgeId beyond = mesh.siblings[base];
  const auto touchesApex = [&](HalfEdgeId h)
  {
    return mesh.IsSamePoint(mesh.FromId(h), mesh.ApexId(beyond)) ||
      mesh.IsSamePoint(mesh.ToId(h), mesh.ApexId(beyond));
  };
  if (std::any_of(outline.begin(), outline.end(), touchesApex))
  {
    return false;
  }
  swaps.push_back(beyond);
  cavity.AddOld(mesh, TriangleOf(beyond));
  const Vertex* middle = cavity.newTriangles[newTriangle].corners[0];
  const auto standingOn = [&](HalfEdgeId h) -> Cavity::NewTriangle {
    return { { middle, &mesh.From(h), &mesh.To(h) } };
  };
  outline[newTriangle] = Next(beyond);
  outline.insert(outline.begin() + newTriangle + 1, Previous(beyond));
  cavity.newTriangles[newTriangle] = standingOn(Next(beyond));
  cavity.newTriangles.insert(
    cavity.newTriangles.begin() + newTriangle + 1, standingOn(Previous(beyond)));
  return true;
}

void Inserter::Apply()
{
  const HalfEdgeId first = sides[0].halfEdge;
  const bool isInner = mesh.IsInner(first);
  const VertexId origin = mesh.FromId(first);
  const auto refresh = [&](TriangleId t, Id newTriangle)
  {
    mesh.Refresh(
      t, swaps.empty() ? cavity.newTriangles[newTriangle].score : work.context.ScoreOf(mesh, t));
  };
  VertexId middle = mesh.AddVertex(sides[0].middle);
  // For each side, the half next to the origin and then the other.
  halves.clear();
  for (Id s = 0; s < Count(sides); ++s)
  {
    const HalfEdgeId h = sides[s].halfEdge;
    if (s > 0 && !isInner)
    {
      middle = mesh.AddCopy(sides[s].middle, middle);
    }
    const HalfEdgeId added = HalfEdgeOf(mesh.AddTriangle(middle, mesh.ToId(h), mesh.ApexId(h)), 0);
    mesh.origins[Next(h)] = middle;
    mesh.Relink(Next(h), Next(added));
    mesh.Glue(Next(h), Previous(added));
    mesh.edgeFlags[added] = mesh.edgeFlags[h];
    refresh(TriangleOf(h), 2 * s + 1);
    refresh(TriangleOf(added), 2 * s);
    const bool isForward = mesh.IsSamePoint(mesh.FromId(h), origin);
    halves.insert(halves.end(), { isForward ? h : added, isForward ? added : h });
  }
  for (Id i = 0; i < Count(halves); ++i)
  {
    mesh.siblings[halves[i]] = halves[(i + 2) % Count(halves)];
  }
  for (const HalfEdgeId h : swaps)
  {
    const HalfEdgeId sibling = mesh.siblings[h];
    mesh.SwapEdge(h);
    for (const TriangleId t : { TriangleOf(h), TriangleOf(sibling) })
    {
      mesh.Refresh(t, work.context.ScoreOf(mesh, t));
    }
  }
}

} // namespace surfadapt
