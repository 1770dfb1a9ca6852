#include "Core/Remesh/Adaptation.h"

#include "Core/Base/Errors.h"
#include "Core/Remesh/Fit.h"
#include "Core/Remesh/Passes.h"
#include "Core/Remesh/Patchwork.h"

namespace surfadapt
{
namespace
{

class Adapter
{
public:
  Adapter(WorkMesh start, const Background& shared, const AdaptationOptions& given,
    const Execution& threads)
    : startCount(start.TriangleCount())
    , patchwork(std::move(start), shared)
    , background(shared)
    , options(given)
    , execution(threads)
  {
  }

  /// A much finer mesh is made at twice or four times the size and then halved: it costs less, and
  /// has better valences.
  WorkMesh Run(bool fitsMostly)
  {
    while (unit < 4 && options.wantedTriangles > 6 * Square(unit) * startCount &&
      options.wantedTriangles > 2000 * Square(unit))
    {
      unit *= 2;
    }
    ApproachMetric();
    for (Id round = 0; round < (fitsMostly ? 0 : 2); ++round)
    {
      Round(Settle);
    }
    while (unit > 1)
    {
      Round(Polish);
      unit /= 2;
      Round(Halve);
      // The edges on the seams have yet to be halved.
      Round(
        [](Patch& patch)
        {
          Halve(patch);
          return Settle(patch);
        });
    }
    Round(
      [](Patch& patch)
      {
        Settle(patch);
        return Polish(patch);
      });
    Round(Polish);
    // Among a million edges, one is on a seam in every round.
    for (Id round = 0; round < 2 && HasLongSeam(); ++round)
    {
      Round(Polish);
    }
    constexpr Id MaxRepairRounds = 24;
    for (Id round = 0; round < MaxRepairRounds && HasStrays(); ++round)
    {
      if (Round(Mend) == 0 && round > 0)
      {
        break;
      }
    }
    return patchwork.Release();
  }

private:
  Id Round(const std::function<Id(Patch&)>& work)
  {
    const Id count = patchwork.Mesh().TriangleCount();
    const double from = progress;
    const double size = count / std::max({ options.wantedTriangles, startCount, 1.0 * count });
    progress += (1 - progress) * std::max(0.01, 0.25 * size);
    const Id changes = patchwork.RunRound(work, unit, execution.Stage(from, progress));
    // The estimate that let the job start does not see how much the shape itself may ask for.
    if (patchwork.Mesh().TriangleCount() > startCount)
    {
      CheckTriangleLimit(
        patchwork.Mesh().TriangleCount(), options.maxTriangles, "Ask for larger edges", 1.5);
    }
    return changes;
  }

  double LongestEdge() const
  {
    const WorkMesh& mesh = patchwork.Mesh();
    return execution.Max(mesh.TriangleCount(),
             [&](Id t)
             {
               double longest = 0;
               for (Id h = 3 * t; h < 3 * t + 3; ++h)
               {
                 const bool counts = mesh.StandsForFreeEdge(h) && mesh.IsDue(h, vertex::SizeDue);
                 longest =
                   std::max(longest, counts ? background.Length(mesh.At(h), mesh.At(Next(h))) : 0);
               }
               return longest;
             }) /
      unit;
  }

  bool HasLongSeam() const
  {
    const WorkMesh& mesh = patchwork.Mesh();
    const std::vector<Id>& seams = patchwork.SeamTriangles();
    return !execution.All(3 * Count(seams),
      [&](Id i)
      {
        const Id h = 3 * seams[i / 3] + i % 3;
        return mesh.At(h).Is(vertex::Foreign | vertex::Pinned) ||
          mesh.At(Next(h)).Is(vertex::Foreign | vertex::Pinned) ||
          background.Length(mesh.At(h), mesh.At(Next(h))) < 1.1 * LooseLongest;
      });
  }

  bool HasStrays() const
  {
    const std::vector<double>& scores = patchwork.Mesh().scores;
    return background.HasEnvelope() &&
      std::any_of(scores.begin(), scores.end(), Background::IsStray);
  }

  /// Remark 6: a metric far from the mesh is reached in steps, each of which about doubles the
  /// triangles. Halving long edges at once would keep the old mesh's directions.
  void ApproachMetric()
  {
    double limit = LongestEdge();
    if (limit < 2 && std::abs(std::log(options.wantedTriangles / startCount)) < 0.1)
    {
      return;
    }
    constexpr Id MaxRoundsAtFullSize = 24;
    for (Id atFullSize = 0; atFullSize < MaxRoundsAtFullSize;)
    {
      limit = std::max(LooseLongest, limit / std::sqrt(2.0));
      const Id changes = Round([limit](Patch& patch) { return Approach(patch, limit); });
      if (limit > LooseLongest)
      {
        continue;
      }
      ++atFullSize;
      if (changes == 0 ||
        (4 * changes < patchwork.Mesh().TriangleCount() && LongestEdge() < 2 * limit))
      {
        break;
      }
    }
  }

  double startCount;
  Patchwork patchwork;
  const Background& background;
  const AdaptationOptions& options;
  const Execution& execution;
  /// The length in the metric that edges are to have for now.
  double unit = 1;
  double progress = 0;
};

} // namespace

WorkMesh Adapt(WorkMesh start, const Background& background, const AdaptationOptions& options,
  const Execution& execution)
{
  if (start.corners.empty())
  {
    return start;
  }
  start.scores = execution.Map(start.TriangleCount(),
    [&](Id t)
    { return background.Score(start.At(3 * t), start.At(3 * t + 1), start.At(3 * t + 2)); });
  const Fit fit = std::abs(std::log(options.wantedTriangles / start.TriangleCount())) < 0.06
    ? SpareWhatFits(start, background, execution)
    : Fit::Poor;
  if (fit == Fit::Whole)
  {
    return start;
  }
  return Adapter(std::move(start), background, options, execution).Run(fit == Fit::Close);
}

} // namespace surfadapt
