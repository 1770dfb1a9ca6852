#include "Core/Remesh/Operators/Move.h"

#include "Core/Remesh/Operators/MoveCost.h"
#include "Core/Remesh/Tuning.h"

namespace surfadapt
{

Id Mover::Sweep(const Goal& goal)
{
  IndexedVector<VertexId, bool> isNeedy(mesh.vertices.size(), false);
  for (const TriangleId t : mesh.Triangles())
  {
    if (mesh.scores[t].Worth() < goal.enough && !mesh.IsRemoved(t))
    {
      for (const HalfEdgeId h : HalfEdgesOf(t))
      {
        isNeedy[mesh.FromId(h)] = true;
      }
    }
  }
  Id done = 0;
  for (const VertexId v : mesh.Vertices())
  {
    const Vertex& vertex = mesh.vertices[v];
    if (!vertex.IsDirty(dirty::Move) || vertex.Is(vertex::Frozen | vertex::Removed) ||
      !(vertex.IsOnCurve() || (isNeedy[v] && vertex.HasNormal())))
    {
      continue;
    }
    mesh.ForEachCopy(v, [&](VertexId copy) { mesh.vertices[copy].dirt.Clear(dirty::Move); });
    if (GatherStars(v) && Improve(v, goal))
    {
      ++done;
    }
  }
  return done;
}

bool Mover::Search(VertexId v)
{
  const Vertex& vertex = mesh.vertices[v];
  if (vertex.Is(vertex::Frozen | vertex::Removed) || !vertex.HasNormal() || !GatherStars(v))
  {
    return false;
  }
  bool hasMoved = false;
  for (double reach = tuning::SearchReach; reach > tuning::FarStep; reach /= 2)
  {
    const auto tryTowards = [&](const Vertex& neighbour)
    {
      const Vec3 step = reach * (neighbour.position - vertex.position);
      hasMoved |= TryStep(vertex, step, Demands::Improve(WorstNow(), tuning::MinGain), true);
    };
    if (vertex.IsOnCurve())
    {
      tryTowards(mesh.To(corners[0]));
      tryTowards(BeforeOnCurve(sectors[0]));
      continue;
    }
    // The neighbours span the plane evenly in any metric.
    for (const HalfEdgeId corner : corners)
    {
      tryTowards(mesh.To(corner));
    }
  }
  // The cost that Sweep lowers would lead it back.
  mesh.ForEachCopy(v, [&](VertexId copy) { mesh.vertices[copy].dirt.Clear(dirty::Move); });
  return hasMoved;
}

bool Mover::GatherStars(VertexId v)
{
  corners.clear();
  sectors.clear();
  VertexId copy = v;
  do
  {
    const Id begin = Count(corners);
    if (!mesh.AppendStar(copy, corners))
    {
      return false;
    }
    sectors.push_back({ copy, begin, Count(corners) });
    copy = mesh.vertices[copy].nextCopy;
  } while (copy != v);
  return true;
}

Score Mover::WorstNow() const
{
  Score worst;
  for (const HalfEdgeId corner : corners)
  {
    worst.TakeWorst(mesh.scores[TriangleOf(corner)]);
  }
  return worst;
}

const Vertex& Mover::BeforeOnCurve(const Sector& sector) const
{
  return mesh.Apex(corners[sector.end - 1]);
}

Vec3 Mover::CurveDirection() const
{
  return (mesh.To(corners[0]).position - BeforeOnCurve(sectors[0]).position).normalized();
}

Vec3 Mover::NewtonStep(const Vertex& v, double springWeight) const
{
  const MoveCost cost = GradientAndHessian(mesh, v, corners, springWeight);
  if (v.IsOnCurve())
  {
    const Vec3 along = CurveDirection();
    return along * (-cost.gradient.dot(along) / cost.hessian.SquaredLength(along));
  }
  const TangentFrame frame(v.normal);
  return frame.Lift(-cost.hessian.InPlane(frame).inverse() * frame.Flatten(cost.gradient));
}

bool Mover::Improve(VertexId v, const Goal& goal)
{
  const Vertex& vertex = mesh.vertices[v];
  const Score worst = WorstNow();
  Vec3 step = NewtonStep(vertex, goal.springWeight) * tuning::OverRelaxation;
  const double squaredSize =
    std::min(1 / Square(work.perUnit), vertex.metric.SquaredLength(mesh.EdgeVector(corners[0])));
  // Beside a sliver, smaller steps count.
  const double negligible = tuning::NegligibleStep * worst.Worth();
  for (Id attempt = 0; attempt < (worst.Worth() > tuning::FairQuality ? 2 : 4); ++attempt)
  {
    const double squaredStep = vertex.metric.SquaredLength(step);
    if (!step.allFinite() || squaredStep < Square(negligible) * squaredSize)
    {
      return false;
    }
    const bool isFar = squaredStep > Square(tuning::FarStep) * squaredSize;
    if (TryStep(vertex, step, Demands::KeepAbove(worst, goal.floor), isFar))
    {
      return true;
    }
    step /= 2;
  }
  return false;
}

bool Mover::SlideTo(VertexId v, const Vertex& destination, Demands demands)
{
  if (!GatherStars(v))
  {
    return false;
  }
  PlanTriangles(mesh.vertices[v], destination);
  return Propose(demands, true);
}

bool Mover::MoveBy(VertexId v, const Vec3& step, Demands demands)
{
  const Vertex& vertex = mesh.vertices[v];
  return !vertex.Is(vertex::Frozen | vertex::Removed) && GatherStars(v) &&
    PlanStep(vertex, step, tuning::ExactStepTolerance) && Propose(demands, true);
}

bool Mover::PlanStep(const Vertex& v, const Vec3& step, double tolerance)
{
  const std::optional<Vertex> found = v.IsOnCurve()
    ? StepAlongCurve(v, step.dot(CurveDirection()))
    : work.context.factory.Near(
        v, v.position + step, v.metric, tolerance * std::sqrt(v.metric.SquaredLength(step)));
  if (found)
  {
    PlanTriangles(v, *found);
  }
  return found.has_value();
}

Vertex Mover::StepAlongCurve(const Vertex& v, double distance) const
{
  const RemeshContext& context = work.context;
  const Vertex& before = BeforeOnCurve(sectors[0]);
  const double behind = context.curves.ArcLength(before, v);
  const double ahead = context.curves.ArcLength(v, mesh.To(corners[0]));
  return context.factory.AlongCurve(
    before, behind + std::clamp(distance, -tuning::CurveStep * behind, tuning::CurveStep * ahead));
}

void Mover::PlanTriangles(const Vertex& v, const Vertex& destination)
{
  cavity.Clear();
  moved.assign(1, destination);
  if (v.IsOnCurve())
  {
    moved[0].SetRefinement(v.refinement);
    for (Id s = 1; s < Count(sectors); ++s)
    {
      moved.push_back(work.context.factory.CopyAfter(moved[0], BeforeOnCurve(sectors[s])));
    }
    cavity.curveChanges.push_back(
      { &BeforeOnCurve(sectors[0]), &v, &mesh.To(corners[0]), moved.data() });
  }
  for (Id s = 0; s < Count(sectors); ++s)
  {
    for (Id i = sectors[s].begin; i < sectors[s].end; ++i)
    {
      cavity.AddOld(mesh, TriangleOf(corners[i]));
      cavity.AddNewWith(mesh, corners[i], moved[s]);
      cavity.newEdges.push_back({ &moved[s], &mesh.To(corners[i]), &v });
    }
  }
}

bool Mover::TryStep(const Vertex& v, const Vec3& step, Demands demands, bool isFar)
{
  // Around a sharp corner, ever better shapes can be had by ever longer edges.
  return PlanStep(v, step, tuning::StepTolerance) &&
    Propose(demands.WithEdgesUpTo(tuning::LooseLongest), isFar);
}

/// A far step concerns the neighbours too.
bool Mover::Propose(Demands demands, bool isFar)
{
  if (!Judge(cavity, demands, work).IsAccepted())
  {
    return false;
  }
  for (Id s = 0; s < Count(sectors); ++s)
  {
    Vertex& copy = mesh.vertices[sectors[s].copy];
    copy.MoveTo(moved[s]);
    copy.dirt |= dirty::Swap;
  }
  for (Id i = 0; i < Count(corners); ++i)
  {
    const TriangleId t = TriangleOf(corners[i]);
    mesh.scores[t] = cavity.newTriangles[i].score;
    if (isFar)
    {
      mesh.Refresh(t, mesh.scores[t]);
    }
  }
  return true;
}

} // namespace surfadapt
