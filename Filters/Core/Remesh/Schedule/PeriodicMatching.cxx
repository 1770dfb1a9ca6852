#include "Core/Remesh/Schedule/PeriodicMatching.h"

#include "Core/Remesh/Operators/Collapse.h"
#include "Core/Remesh/Operators/Insertion.h"
#include "Core/Remesh/Operators/Move.h"
#include "Core/Remesh/Operators/Swap.h"
#include "Core/Remesh/Tuning.h"

namespace surfadapt
{
namespace
{

bool RunsAlongPeriodicCurve(const WorkMesh& mesh, HalfEdgeId h, const RemeshContext& context)
{
  return !mesh.IsRemoved(h) && mesh.Has(h, halfedge::Curve) &&
    context.matched->IsPeriodic(mesh.From(h));
}

/// Gives an edge one of the points that it lacks.
bool ReachOne(Workspace& work, HalfEdgeId h, Mover& mover, Inserter& inserter)
{
  const Submesh& mesh = work.mesh;
  const MatchedPoints& matched = *work.context.matched;
  const std::vector<MatchedPoints::Target> targets = matched.Between(mesh.From(h), mesh.To(h));
  if (targets.empty())
  {
    return false;
  }
  const auto vertexAt = [&](const MatchedPoints::Target& target)
  {
    Vertex v = work.context.factory.OnCurve(target.at);
    v.position = target.position;
    return v;
  };
  for (const auto& [v, target] :
    { std::pair(mesh.FromId(h), targets.front()), std::pair(mesh.ToId(h), targets.back()) })
  {
    const Vertex& vertex = mesh.vertices[v];
    if (vertex.Is(vertex::Pinned | vertex::Remote) || matched.MatchOf(vertex) ||
      2 * (target.position - vertex.position).norm() > mesh.EdgeVector(h).norm())
    {
      continue;
    }
    // A vertex on an interface is free in the next round.
    if (vertex.Is(vertex::Shared))
    {
      return false;
    }
    if (mover.SlideTo(v, vertexAt(target), { tuning::VisibleQuality }))
    {
      return true;
    }
  }
  const Vertex middle = vertexAt(targets[targets.size() / 2]);
  inserter.PlanOnCurve(h, middle);
  if (inserter.ProposeExpanding({ tuning::VisibleQuality }).IsAccepted())
  {
    return true;
  }
  // The match comes first. The optimisation and the final checks mend what this does.
  Demands forced{ 0, Score::Infinite, 0 };
  forced.mayStayOutsideEnvelope = forced.keepsShape = true;
  inserter.PlanOnCurve(h, middle);
  return inserter.Propose(forced).IsAccepted();
}

} // namespace

bool HoldMatchedPoints(WorkMesh& mesh, const RemeshContext& context, const Execution& execution)
{
  const MatchedPoints& matched = *context.matched;
  const std::vector<HalfEdgeId> periodic = SelectOf(mesh.HalfEdges(), execution,
    [&](HalfEdgeId h)
    { return RunsAlongPeriodicCurve(mesh, h, context) && !matched.IsFixed(mesh.From(h)); });
  const auto hold = [&](VertexId v)
  {
    const std::optional<Vec3> match = matched.MatchOf(mesh.vertices[v]);
    const bool isFixed = IsAtFixedPoint(mesh.vertices[v], context.source);
    mesh.ForEachCopy(v,
      [&](VertexId copy)
      {
        Vertex& vertex = mesh.vertices[copy];
        vertex.position = match && !isFixed ? *match : vertex.position;
        vertex.dirt |= dirty::All.If(!vertex.Is(vertex::Pinned));
        vertex.flags |= vertex::Pinned.If(match.has_value());
      });
    return match.has_value();
  };
  bool hasOthers = false;
  for (const HalfEdgeId h : periodic)
  {
    const std::array areHeld = { hold(mesh.FromId(h)), hold(mesh.ToId(h)) };
    const bool isMatched =
      areHeld[0] && areHeld[1] && matched.Between(mesh.From(h), mesh.To(h)).empty();
    mesh.ForEachSibling(h,
      [&](HalfEdgeId side)
      {
        mesh.edgeFlags[side] =
          mesh.edgeFlags[side].Without(halfedge::Preserved) | halfedge::Preserved.If(isMatched);
      });
    hasOthers = hasOthers || !isMatched;
  }
  return hasOthers;
}

Id ReachMatchedPoints(Workspace& work)
{
  const Submesh& mesh = work.mesh;
  Mover mover(work);
  Inserter inserter(work);
  Id done = 0;
  // A split adds half-edges at the end.
  for (Id i = 0; i < Count(mesh.origins); ++i)
  {
    const HalfEdgeId h(i);
    while (RunsAlongPeriodicCurve(mesh, h, work.context) && !mesh.Has(h, halfedge::Locked) &&
      ReachOne(work, h, mover, inserter))
    {
      ++done;
    }
  }
  Swapper(work).SwapForQuality();
  return done;
}

Id RemoveUnmatchedPoints(Workspace& work)
{
  const Submesh& mesh = work.mesh;
  Collapser collapser(work, tuning::Overlong);
  Id done = 0;
  for (const HalfEdgeId h : mesh.HalfEdges())
  {
    if (RunsAlongPeriodicCurve(mesh, h, work.context) && !mesh.Has(h, halfedge::Locked) &&
      collapser.Collapse(h, false))
    {
      ++done;
    }
  }
  Swapper(work).SwapForQuality();
  return done;
}

} // namespace surfadapt
