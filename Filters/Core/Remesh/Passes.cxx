#include "Core/Remesh/Passes.h"

#include "Core/Remesh/Collapse.h"
#include "Core/Remesh/Density.h"
#include "Core/Remesh/Move.h"
#include "Core/Remesh/Rescue.h"
#include "Core/Remesh/Smooth.h"
#include "Core/Remesh/Split.h"
#include "Core/Remesh/Swap.h"

namespace surfadapt
{
namespace
{

constexpr double LooseShortest = 0.6;
constexpr double UnitLongest = 1.4142135623730951;
constexpr double UnitShortest = 1 / UnitLongest;

void Relax(Patch& patch, const Mover::Aim& aim, Id sweeps, double floor)
{
  Smooth(patch, sweeps, floor);
  SwapForQuality(patch);
  Mover(patch, aim).Sweep();
  SwapForQuality(patch);
}

Id Coarsen(Patch& patch, double shortest, double longest)
{
  Collapser collapser(patch, longest);
  Id done = 0;
  constexpr Id MaxSweeps = 8;
  for (Id sweep = 0; sweep < MaxSweeps; ++sweep)
  {
    const Id collapses = collapser.CollapseShortEdges(shortest);
    done += collapses;
    if (20 * collapses <= patch.TriangleCount() - 2 * done)
    {
      break;
    }
    SwapForQuality(patch);
  }
  return done;
}

} // namespace

Id Approach(Patch& patch, double longest)
{
  SwapForQuality(patch);
  Id done = Coarsen(patch, LooseShortest, longest);
  done += Splitter(patch).SplitLongEdges(longest);
  done += Splitter(patch).SplitStrays();
  SwapForQuality(patch);
  Relax(patch, Mover::EvenSizes, 2, 0.5);
  return done;
}

Id Halve(Patch& patch)
{
  const Id done = Splitter(patch).SplitLongEdges(UnitLongest);
  SwapForQuality(patch);
  return done;
}

Id Settle(Patch& patch)
{
  if (!patch.IsAnyDue(vertex::SizeDue))
  {
    return 0;
  }
  Id done = Coarsen(patch, UnitShortest, LooseLongest);
  done += Splitter(patch).SplitLongEdges(UnitLongest);
  done += Splitter(patch).SplitStrays();
  SwapForQuality(patch);
  done += BalanceDensity(patch, LooseLongest);
  SwapForQuality(patch);
  SwapForValence(patch);
  patch.Clear(vertex::SizeDue);
  Relax(patch, Mover::EvenSizes, 6, 0.5);
  return done;
}

Id Mend(Patch& patch)
{
  const Id done = Splitter(patch).SplitStrays();
  SwapForQuality(patch);
  Mover(patch, Mover::GoodShapes).Sweep();
  return done;
}

Id Polish(Patch& patch)
{
  Collapser collapser(patch, UnitLongest);
  Id done = collapser.CollapseShortEdges(LooseShortest);
  done += Splitter(patch).SplitLongEdges(LooseLongest);
  done += Splitter(patch).SplitStrays();
  done += collapser.RemoveLowValences();
  SwapForQuality(patch);
  // The springs leave less to gain in an isotropic metric.
  const bool isIsotropic = patch.background.IsIsotropic();
  const Mover::Aim aim = isIsotropic ? Mover::GoodShapes : Mover::BestShapes;
  Relax(patch, aim, isIsotropic ? 3 : 5, 0.8);
  for (Id sweep = 0; sweep < 3; ++sweep)
  {
    Mover(patch, aim).Sweep();
    SwapForQuality(patch);
  }
  const double poor = patch.background.HasEnvelope() ? 0.4 : 0.67;
  for (Id step = 0; step < 6 && RescueWorst(patch, poor, LooseLongest) > 0; ++step)
  {
    SwapForQuality(patch);
  }
  SwapForShape(patch);
  if (const Id splits = Splitter(patch).SplitSagging(); splits > 0)
  {
    done += splits;
    Mover(patch, aim).Sweep();
    Mover(patch, aim).Sweep();
  }
  patch.Clear(vertex::RescueDue);
  return done;
}

} // namespace surfadapt
