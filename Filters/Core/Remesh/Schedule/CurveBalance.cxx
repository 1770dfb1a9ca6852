#include "Core/Remesh/Schedule/CurveBalance.h"

#include "Core/Remesh/Operators/Collapse.h"
#include "Core/Remesh/Operators/Split.h"
#include "Core/Remesh/Tuning.h"

namespace surfadapt
{
namespace
{

/// The half-edge that goes on along the curve, if the vertex between them can slide.
HalfEdgeId Following(const Submesh& mesh, HalfEdgeId h)
{
  if (mesh.To(h).Is(vertex::Frozen))
  {
    return {};
  }
  HalfEdgeId next = Next(h);
  while (mesh.IsInner(next))
  {
    next = Next(mesh.siblings[next]);
  }
  return mesh.Has(next, halfedge::Locked) ? HalfEdgeId() : next;
}

using SpentVertices = IndexedVector<VertexId, bool>;

/// Ends before a vertex that is new or spent.
void FindRun(
  const Submesh& mesh, HalfEdgeId start, const SpentVertices& isSpent, std::vector<HalfEdgeId>& run)
{
  run.clear();
  HalfEdgeId h = start;
  while (isSpent.Has(mesh.FromId(h)) && !isSpent[mesh.FromId(h)])
  {
    run.push_back(h);
    h = Following(mesh, h);
    if (!h.IsValid() || h == start || Count(run) == tuning::CurveRun)
    {
      return;
    }
  }
}

} // namespace

Id BalanceCurves(Workspace& work, double maxLength)
{
  const Submesh& mesh = work.mesh;
  Splitter splitter(work);
  Collapser collapser(work, maxLength);
  std::vector<HalfEdgeId> starts;
  mesh.ForEachDirtyEdge(dirty::Size,
    [&](HalfEdgeId h)
    {
      if (!mesh.IsInner(h))
      {
        starts.push_back(h);
      }
    });
  // A change needs smoothing before the run can be judged again.
  SpentVertices isSpent(mesh.vertices.size(), false);
  std::vector<HalfEdgeId> run;
  Id done = 0;
  for (const HalfEdgeId start : starts)
  {
    if (mesh.IsRemoved(start) || mesh.IsInner(start) || mesh.Has(start, halfedge::Locked))
    {
      continue;
    }
    FindRun(mesh, start, isSpent, run);
    double length = 0;
    for (const HalfEdgeId h : run)
    {
      length += work.Length(h);
    }
    const double excess = length - Count(run);
    const bool isWhole =
      !run.empty() && mesh.From(start).Is(vertex::Pinned) && mesh.To(run.back()).Is(vertex::Pinned);
    if (std::abs(excess) < (isWhole ? tuning::WholeCurveSlack : tuning::CurveSlack))
    {
      continue;
    }
    for (const HalfEdgeId h : run)
    {
      mesh.ForEachCopy(mesh.FromId(h), [&](VertexId copy) { isSpent[copy] = true; });
    }
    const HalfEdgeId middle = run[run.size() / 2];
    bool isChanged = false;
    if (excess > 0)
    {
      isChanged = splitter.Split(middle);
    }
    else
    {
      isChanged = collapser.Collapse(middle, false);
    }
    done += isChanged ? 1 : 0;
  }
  return done;
}

} // namespace surfadapt
