#include "Core/Remesh/Operators/Flattener.h"

#include "Core/Remesh/Context/LayerFrame.h"

namespace surfadapt
{

void Flattener::LayFlat()
{
  const auto isTilted = [&](TriangleId t) { return work.tiltBound->IsBrokenBy(mesh, t); };
  const auto isDirty = [&](HalfEdgeId h) { return mesh.From(h).IsDirty(dirty::Quality); };
  for (Id sweep = 0; sweep < tuning::FewSweeps; ++sweep)
  {
    const std::vector<TriangleId> tilted = SelectOf(mesh.Triangles(), Execution(),
      [&](TriangleId t) { return !mesh.IsRemoved(t) && AnySide(t, isDirty) && isTilted(t); });
    mesh.Clean(dirty::Quality);
    for (const TriangleId t : tilted)
    {
      for (Id step = 0; step < tuning::ManySweeps; ++step)
      {
        if (!isTilted(t) || !Improve(t))
        {
          break;
        }
      }
    }
  }
}

bool Flattener::Improve(TriangleId t)
{
  Demands demands{ std::min(tuning::SizingFloor, tuning::CollapseLoss * mesh.scores[t].Worth()) };
  demands.tiltFraction = 1 - tuning::TiltGain;
  demands.maxLength = tuning::LooseLongest;
  const auto swap = [&](HalfEdgeId h)
  { return mesh.IsInner(h) && swapper.Swap(h, demands).IsAccepted(); };
  const auto move = [&](HalfEdgeId h) { return Move(h, demands); };
  const auto collapse = [&](HalfEdgeId h)
  {
    return work.Length(h) < 1 &&
      (collapser.Remove(mesh.FromId(h), h, demands) || collapser.Remove(mesh.ToId(h), h, demands));
  };
  return AnySide(t, swap) || AnySide(t, move) || AnySide(t, collapse);
}

/// Along an axis of the metric, by the smallest step that helps.
bool Flattener::Move(HalfEdgeId corner, const Demands& demands)
{
  const VertexId v = mesh.FromId(corner);
  if (!mesh.vertices[v].HasNormal() || mesh.vertices[v].Is(vertex::Frozen))
  {
    return false;
  }
  const LayerFrame frame(mesh.vertices[v]);
  const double size = std::min(1.0, std::max(work.Length(corner), work.Length(Previous(corner))));
  const std::array<Vec3, 2> axes = { size * frame.length * frame.along,
    size * frame.height * frame.across };
  for (const double reach : tuning::FlatteningSteps)
  {
    for (const Vec3& axis : axes)
    {
      if (mover.MoveBy(v, reach * axis, demands) || mover.MoveBy(v, -reach * axis, demands))
      {
        return true;
      }
    }
  }
  return false;
}

} // namespace surfadapt
