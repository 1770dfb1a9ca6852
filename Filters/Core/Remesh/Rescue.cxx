#include "Core/Remesh/Rescue.h"

#include "Core/Remesh/Collapse.h"
#include "Core/Remesh/Move.h"
#include "Core/Remesh/Retriangulation.h"
#include "Core/Remesh/Split.h"

namespace surfadapt
{

Id RescueWorst(Patch& patch, double limit, double longestAllowed)
{
  Mover mover(patch, Mover::GoodShapes);
  Retriangulator retriangulator(patch, longestAllowed);
  Collapser collapser(patch, longestAllowed, Collapser::OnlyIfBetter);
  Splitter splitter(patch);
  const auto onAnyCorner = [&](Id t, auto&& attempt)
  { return attempt(3 * t) || attempt(3 * t + 1) || attempt(3 * t + 2); };
  const auto isFree = [&](Id h) { return !patch.Has(h, link::Locked); };
  Id done = 0;
  for (Id t = 0, end = patch.TriangleCount(); t < end; ++t)
  {
    const auto isPoor = [&] { return !patch.IsRemoved(t) && patch.scores[t] < limit; };
    if (!isPoor() || !onAnyCorner(t, [&](Id h) { return patch.At(h).Is(vertex::RescueDue); }))
    {
      continue;
    }
    const double before = patch.scores[t];
    // A narrow strip is poor all along, and to mend it would multiply its triangles.
    const bool maySplit = before < FairScore / 2 ||
      onAnyCorner(
        t, [&](Id h) { return !patch.At(h).IsOnCurve() || patch.At(h).Is(vertex::Pinned); });
    onAnyCorner(t, [&](Id h) { return mover.Search(patch.corners[h]) && !isPoor(); });
    const bool isRebuilt = isPoor() &&
      (onAnyCorner(t, [&](Id h) { return retriangulator.AroundVertex(patch.corners[h]); }) ||
        onAnyCorner(t, [&](Id h) { return retriangulator.AroundEdge(h); }) ||
        onAnyCorner(t, [&](Id h) { return isFree(h) && collapser.Collapse(h, false); }) ||
        onAnyCorner(t, [&](Id h) { return maySplit && isFree(h) && splitter.SplitIfBetter(h); }));
    done += isRebuilt || patch.scores[t] > before ? 1 : 0;
  }
  return done;
}

} // namespace surfadapt
