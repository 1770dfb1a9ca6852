#include "Core/Remesh/Schedule/Passes.h"

#include "Core/Remesh/Operators/Collapse.h"
#include "Core/Remesh/Operators/Flattener.h"
#include "Core/Remesh/Operators/Move.h"
#include "Core/Remesh/Operators/Smooth.h"
#include "Core/Remesh/Operators/Split.h"
#include "Core/Remesh/Operators/Swap.h"
#include "Core/Remesh/Schedule/Columns.h"
#include "Core/Remesh/Schedule/CurveBalance.h"
#include "Core/Remesh/Schedule/DensityBalance.h"
#include "Core/Remesh/Schedule/SliverRemoval.h"
#include "Core/Remesh/Schedule/TiltSplitting.h"
#include "Core/Remesh/Tuning.h"

#include <utility>

namespace surfadapt
{
namespace
{

constexpr Mover::Goal EvenSizes{ tuning::EveningSprings, tuning::EveningFloor,
  tuning::FairQuality };
constexpr Mover::Goal GoodShapes{ tuning::ShapingSprings, tuning::FairQuality,
  tuning::GoodQuality };
constexpr Mover::Goal BestShapes{ tuning::ShapingSprings, tuning::FairQuality,
  tuning::BestQuality };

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
  for (Id sweep = 0; sweep < tuning::MaxRounds; ++sweep)
  {
    const Id collapses = collapser.CollapseShortEdges(shortest);
    done += collapses;
    if (tuning::TrianglesPerCollapse * collapses <= work.mesh.TriangleCount() - 2 * done)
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
  Id done = Coarsen(work, tuning::LooseShortest, longest);
  done += splitter.SplitLongEdges(longest);
  done += splitter.RefineToEnvelope();
  swapper.SwapForQuality();
  Relax(work, EvenSizes, tuning::FewSweeps, tuning::EveningFloor);
  return done;
}

Id RefineUniformly(Workspace& work)
{
  const Id done = Splitter(work).SplitLongEdges(tuning::UnitLongest);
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
  Id done = Coarsen(work, tuning::UnitShortest, tuning::LooseLongest);
  done += splitter.SplitLongEdges(tuning::UnitLongest);
  done += splitter.RefineToEnvelope();
  swapper.SwapForQuality();
  done += BalanceCurves(work, tuning::LooseLongest);
  done += BalanceDensity(work, tuning::LooseLongest);
  swapper.SwapForQuality();
  swapper.SwapForValence();
  work.mesh.Clean(dirty::Size);
  Relax(work, EvenSizes, tuning::ManySweeps, tuning::EveningFloor);
  return done;
}

Id FollowSizes(Workspace& work)
{
  if (!work.mesh.IsAnyDirty(dirty::Size))
  {
    return 0;
  }
  Id done = 0;
  for (Id step = 0; step < tuning::ManySweeps; ++step)
  {
    const Id splits = Splitter(work).SplitLongEdges(tuning::LooseLongest);
    if (splits == 0)
    {
      break;
    }
    done += splits;
    Swapper(work).SwapForQuality();
    Relax(work, EvenSizes, tuning::FewSweeps, tuning::EveningFloor);
  }
  return done + Equalize(work);
}

Id EnforceBounds(Workspace& work)
{
  Splitter splitter(work);
  Id done = splitter.BisectOverlongEdges();
  done += splitter.RefineToEnvelope();
  Swapper(work, tuning::Overlong / work.context.coarsening).SwapForQuality();
  Mover(work).Sweep(GoodShapes);
  return done;
}

Id OptimizeQuality(Workspace& work)
{
  Collapser collapser(work, tuning::UnitLongest);
  Splitter splitter(work);
  Swapper swapper(work);
  Mover mover(work);
  Id done = 0;
  done += collapser.CollapseShortEdges(tuning::LooseShortest);
  done += splitter.SplitLongEdges(tuning::LooseLongest);
  done += splitter.RefineToEnvelope();
  swapper.SwapForQuality();
  // The springs leave less to gain in an isotropic metric.
  const bool isIsotropic = work.context.measure.IsIsotropic();
  const Mover::Goal goal = isIsotropic ? GoodShapes : BestShapes;
  Relax(work, goal, isIsotropic ? tuning::FewSweeps : tuning::ManySweeps, tuning::FinalFloor);
  for (Id sweep = 0; sweep < tuning::FewSweeps; ++sweep)
  {
    mover.Sweep(goal);
    swapper.SwapForQuality();
  }
  const double poor = work.context.envelope ? tuning::PoorQuality : tuning::FairQuality;
  for (Id step = 0; step < tuning::ManySweeps; ++step)
  {
    if (RemoveSlivers(work, poor, tuning::LooseLongest) == 0)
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

Id LineUp(Workspace& work, const TiltBound& bound, double minimumLength)
{
  TraceColumns(work, bound, minimumLength);
  return Splitter(work).BisectOverlongEdges();
}

Id MendTilted(Workspace& work)
{
  Flattener flattener(work);
  Swapper swapper(work, tuning::LooseLongest);
  flattener.LayFlat();
  Id done = Collapser(work, tuning::LooseLongest).CollapseShortEdges(tuning::LooseShortest);
  done += Splitter(work).HalveLongEdges(tuning::UnitLongest);
  for (Id sweep = 0; sweep < tuning::FewSweeps; ++sweep)
  {
    swapper.SwapForQuality();
    Mover(work).Sweep(BestShapes);
  }
  flattener.LayFlat();
  return done;
}

Id RefineTilted(Workspace& work, double minimumLength)
{
  // What these splits tilt is mended like the rest.
  const TiltBound* bound = std::exchange(work.tiltBound, nullptr);
  Id done = Splitter(work).BisectOverlongEdges();
  work.tiltBound = bound;
  Flattener flattener(work);
  flattener.LayFlat();
  done += SplitTilted(work, minimumLength);
  Swapper(work, tuning::LooseLongest).SwapForQuality();
  Mover(work).Sweep(GoodShapes);
  flattener.LayFlat();
  return done;
}

} // namespace surfadapt
