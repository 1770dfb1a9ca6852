#include "Core/Remesh/Schedule/SliverRemoval.h"

#include "Core/Remesh/Operators/Collapse.h"
#include "Core/Remesh/Operators/Move.h"
#include "Core/Remesh/Operators/Retriangulation.h"
#include "Core/Remesh/Tuning.h"

namespace surfadapt
{

Id RemoveSlivers(Workspace& work, double poorQuality, double maxLength)
{
  const Submesh& mesh = work.mesh;
  Mover mover(work);
  Retriangulator retriangulator(work, maxLength);
  Collapser collapser(work, maxLength, Collapser::OnlyIfBetter);
  Collapser wearer(work, maxLength);
  const auto isFree = [&](HalfEdgeId h) { return !mesh.Has(h, halfedge::Locked); };
  const auto isPoor = [&](TriangleId t)
  { return !mesh.IsRemoved(t) && mesh.scores[t].Worth() < poorQuality; };
  // Only the sizes can mend those. To shift their vertices would spoil the triangles beside them.
  const auto isLeftToGrading = [&](TriangleId t)
  {
    return work.context.measure.IsIsotropic() && !mesh.scores[t].IsFolded() &&
      mesh.LiesBetweenCurves(t);
  };
  const auto rebuild = [&](TriangleId t)
  {
    return AnySide(t, [&](HalfEdgeId h) { return retriangulator.AroundVertex(mesh.FromId(h)); }) ||
      AnySide(t, [&](HalfEdgeId h) { return retriangulator.AroundEdge(h); }) ||
      AnySide(t, [&](HalfEdgeId h) { return isFree(h) && collapser.Collapse(h, false); });
  };
  // Around a polyp that is far below the size no one step gains, but to wear it down does. The
  // grading has the first try, as it keeps the shape.
  const auto wearDown = [&](TriangleId t)
  {
    const HalfEdgeId h = std::min({ HalfEdgeOf(t, 0), HalfEdgeOf(t, 1), HalfEdgeOf(t, 2) },
      [&](HalfEdgeId a, HalfEdgeId b) { return work.Length(a) < work.Length(b); });
    return mesh.From(h).refinement > 0 && isFree(h) && work.Length(h) < tuning::LooseShortest &&
      wearer.Collapse(h, true);
  };
  Id done = 0;
  for (const TriangleId t : mesh.Triangles())
  {
    if (!isPoor(t) || isLeftToGrading(t) ||
      !AnySide(t, [&](HalfEdgeId h) { return mesh.From(h).IsDirty(dirty::Quality); }))
    {
      continue;
    }
    const Score before = mesh.scores[t];
    for (const HalfEdgeId h : HalfEdgesOf(t))
    {
      if (mover.Search(mesh.FromId(h)) && !isPoor(t))
      {
        break;
      }
    }
    const bool isRebuilt = isPoor(t) && (rebuild(t) || wearDown(t));
    if (isRebuilt || mesh.scores[t].IsBetterThan(before))
    {
      ++done;
    }
  }
  return done;
}

} // namespace surfadapt
