#include "Core/Remesh/Adaptation.h"

#include "Core/Base/Errors.h"
#include "Core/Remesh/Collapse.h"
#include "Core/Remesh/Conversion.h"
#include "Core/Remesh/Density.h"
#include "Core/Remesh/Move.h"
#include "Core/Remesh/Patchwork.h"
#include "Core/Remesh/Split.h"
#include "Core/Remesh/Swap.h"

namespace surfadapt
{
namespace
{

/// Edge lengths in the metric to put up with.
struct Band
{
  double shortest;
  double longest;
};

constexpr double Root2 = 1.4142135623730951;
constexpr Band UnitBand{ 1 / Root2, Root2 };
/// Half of its longest edge is above its shortest, and no collapse may make an edge beyond it. With
/// the bounded number of rounds, that is the guard against cycles (remark 5).
constexpr Band LooseBand{ 0.6, 1.6 };

void Relax(Patch& patch, const Mover::Aim& aim, Id sweeps)
{
  Mover mover(patch, aim);
  SwapForQuality(patch);
  for (Id sweep = 0; sweep < sweeps; ++sweep)
  {
    mover.Sweep();
    SwapForQuality(patch);
  }
}

Id Coarsen(Patch& patch, const Band& band)
{
  Collapser collapser(patch, band.longest);
  Id done = 0;
  constexpr Id MostSweeps = 8;
  for (Id sweep = 0; sweep < MostSweeps; ++sweep)
  {
    const Id collapses = collapser.CollapseShortEdges(band.shortest);
    done += collapses;
    if (20 * collapses <= patch.TriangleCount() - 2 * done)
    {
      break;
    }
    SwapForQuality(patch);
  }
  return done;
}

/// One step towards the metric's sizes.
Id Approach(Patch& patch, double longest)
{
  SwapForQuality(patch);
  Id done = Coarsen(patch, { LooseBand.shortest, longest });
  done += Splitter(patch).SplitLongEdges(longest);
  Relax(patch, Mover::EvenSizes, 1);
  return done;
}

/// Towards unit edges and six triangles at each vertex.
Id Settle(Patch& patch, bool balanceDensity)
{
  Id done = Coarsen(patch, { UnitBand.shortest, LooseBand.longest });
  done += Splitter(patch).SplitLongEdges(UnitBand.longest);
  SwapForQuality(patch);
  if (balanceDensity)
  {
    constexpr double AreaSlack = 0.15;
    done += BalanceDensity(patch, AreaSlack, LooseBand.longest);
    SwapForQuality(patch);
  }
  SwapForValence(patch);
  Mover(patch, Mover::EvenSizes).Sweep();
  Relax(patch, Mover::EvenSizes, 1);
  return done;
}

/// The final optimisation.
Id Polish(Patch& patch)
{
  Collapser collapser(patch, UnitBand.longest);
  Id done = collapser.CollapseShortEdges(LooseBand.shortest);
  done += Splitter(patch).SplitLongEdges(LooseBand.longest);
  done += collapser.RemoveLowValences();
  Relax(patch, Mover::GoodShapes, 2);
  return done;
}

double LongestEdge(const WorkMesh& mesh, const Background& background, const Execution& execution)
{
  return execution.Max(Count(mesh.corners),
    [&](Id h)
    { return mesh.StandsForFreeEdge(h) ? background.Length(mesh.At(h), mesh.At(Next(h))) : 0; });
}

/// Remark 6: a metric far from the mesh is reached in steps, each of which about doubles the
/// triangles. Halving long edges at once would keep the old mesh's directions.
void ApproachMetric(Patchwork& patchwork, const Background& background,
  const AdaptationOptions& options, const Execution& execution)
{
  const WorkMesh& mesh = patchwork.Mesh();
  const double startCount = mesh.TriangleCount();
  double limit = LongestEdge(mesh, background, execution);
  double progress = 0;
  constexpr Id MostRoundsAtFullSize = 24;
  for (Id atFullSize = 0; atFullSize < MostRoundsAtFullSize;)
  {
    limit = std::max(LooseBand.longest, limit / Root2);
    const double from = progress;
    progress = std::max(from + (1 - from) / 8, 0.5 * Square(LooseBand.longest / limit));
    const Id changes = patchwork.RunRound(
      [limit](Patch& patch) { return Approach(patch, limit); }, execution.Stage(from, progress));
    // The estimate that let the job start does not see how much the shape itself may ask for.
    if (mesh.TriangleCount() > startCount)
    {
      RefuseTooMany(mesh.TriangleCount(), options.mostTriangles, "Ask for larger edges", 1.5);
    }
    if (limit == LooseBand.longest)
    {
      ++atFullSize;
      if (changes == 0 ||
        (8 * changes < mesh.TriangleCount() &&
          LongestEdge(mesh, background, execution) < 2 * limit))
      {
        break;
      }
    }
  }
}

} // namespace

PlacedMesh Adapt(const SurfaceModel& surface, const MetricField& metric,
  const AdaptationOptions& options, const Execution& execution)
{
  const Background background(surface, metric);
  Patchwork patchwork(CutOpen(background, options.preserveBoundary, execution), background);
  ApproachMetric(patchwork, background, options, execution.Stage(0, 0.3));

  constexpr Id SettlingRounds = 4;
  constexpr Id Rounds = SettlingRounds + 2;
  for (Id round = 0; round < Rounds; ++round)
  {
    patchwork.RunRound(
      [round](Patch& patch) {
        return round < SettlingRounds ? Settle(patch, round + 1 < SettlingRounds) : Polish(patch);
      },
      execution.Stage(0.3 + 0.65 * round / Rounds, 0.3 + 0.65 * (round + 1) / Rounds));
  }
  return CloseUp(patchwork.Mesh(), background, execution);
}

} // namespace surfadapt
