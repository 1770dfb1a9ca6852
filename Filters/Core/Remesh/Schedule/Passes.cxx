#include "Core/Remesh/Schedule/Passes.h"

#include "Core/Remesh/Operators/Collapse.h"
#include "Core/Remesh/Operators/Move.h"
#include "Core/Remesh/Operators/Smooth.h"
#include "Core/Remesh/Operators/Split.h"
#include "Core/Remesh/Operators/Swap.h"
#include "Core/Remesh/Schedule/CurveBalance.h"
#include "Core/Remesh/Schedule/DensityBalance.h"
#include "Core/Remesh/Schedule/SliverRemoval.h"

namespace surfadapt
{
namespace
{

constexpr double UnitLongest = 1.4142135623730951;
constexpr Mover::Goal EvenSizes{ 8.0, 0.5, 0.6 };
constexpr Mover::Goal GoodShapes{ 0.3, 0.65, 0.88 };
constexpr Mover::Goal BestShapes{ 0.3, 0.65, 0.95 };

void Relax(Workspace& work, const Mover::Goal& goal, Id sweeps, double floor)
{
  Swapper swapper(work);
  Smooth(work, sweeps, floor);
  swapper.SwapForQuality();
  Mover(work).Sweep(goal);
  swapper.SwapForQuality();
}

Id Coarsen(Workspace& work, double shortest, double longest)
{
  Collapser collapser(work, longest);
  Id done = 0;
  for (Id sweep = 0; sweep < 8; ++sweep)
  {
    const Id collapses = collapser.CollapseShortEdges(shortest);
    done += collapses;
    if (20 * collapses <= work.mesh.TriangleCount() - 2 * done)
    {
      break;
    }
    Swapper(work).SwapForQuality();
  }
  return done;
}

} // namespace

Id AdaptLengths(Workspace& work, double longest)
{
  Splitter splitter(work);
  Swapper swapper(work);
  swapper.SwapForQuality();
  Id done = Coarsen(work, 0.6, longest);
  done += splitter.SplitLongEdges(longest);
  done += splitter.RefineToEnvelope();
  swapper.SwapForQuality();
  Relax(work, EvenSizes, 2, 0.5);
  return done;
}

Id RefineUniformly(Workspace& work)
{
  const Id done = Splitter(work).SplitLongEdges(UnitLongest);
  Swapper(work).SwapForQuality();
  return done;
}

Id Equalize(Workspace& work)
{
  if (!work.mesh.IsAnyDirty(dirty::Size))
  {
    return 0;
  }
  Splitter splitter(work);
  Swapper swapper(work);
  Id done = Coarsen(work, 1 / UnitLongest, 1.6);
  done += splitter.SplitLongEdges(UnitLongest);
  done += splitter.RefineToEnvelope();
  swapper.SwapForQuality();
  done += BalanceCurves(work, 1.6);
  done += BalanceDensity(work, 1.6);
  swapper.SwapForQuality();
  swapper.SwapForValence();
  work.mesh.Clean(dirty::Size);
  Relax(work, EvenSizes, 6, 0.5);
  return done;
}

Id RestoreEnvelope(Workspace& work)
{
  const Id done = Splitter(work).RefineToEnvelope();
  Swapper(work).SwapForQuality();
  Mover(work).Sweep(GoodShapes);
  return done;
}

Id OptimizeQuality(Workspace& work)
{
  Collapser collapser(work, UnitLongest);
  Splitter splitter(work);
  Swapper swapper(work);
  Mover mover(work);
  Id done = 0;
  done += collapser.CollapseShortEdges(0.6);
  done += splitter.SplitLongEdges(1.6);
  done += splitter.RefineToEnvelope();
  done += collapser.RemoveLowValences();
  swapper.SwapForQuality();
  // The springs leave less to gain in an isotropic metric.
  const bool isIsotropic = work.context.measure.IsIsotropic();
  const Mover::Goal goal = isIsotropic ? GoodShapes : BestShapes;
  Relax(work, goal, isIsotropic ? 3 : 5, 0.8);
  for (Id sweep = 0; sweep < 3; ++sweep)
  {
    mover.Sweep(goal);
    swapper.SwapForQuality();
  }
  const double poor = work.context.envelope ? 0.4 : 0.67;
  for (Id step = 0; step < 6; ++step)
  {
    if (RemoveSlivers(work, poor, 1.6) == 0)
    {
      break;
    }
    swapper.SwapForQuality();
  }
  swapper.SwapForSag();
  if (const Id splits = splitter.SplitSaggingEdges(); splits > 0)
  {
    done += splits;
    mover.Sweep(goal);
    mover.Sweep(goal);
  }
  work.mesh.Clean(dirty::Quality);
  return done;
}

} // namespace surfadapt
