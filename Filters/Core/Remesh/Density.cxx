#include "Core/Remesh/Density.h"

#include "Core/Remesh/Collapse.h"
#include "Core/Remesh/Split.h"

#include <array>

namespace surfadapt
{
namespace
{

/// For each vertex, the mean area of the triangles nearby, as a multiple of the ideal one.
std::vector<double> Loads(const Patch& patch)
{
  std::vector<Vec2> sums(patch.vertices.size(), Vec2::Zero());
  for (Id h = 0; h < Count(patch.corners); h += 3)
  {
    if (patch.corners[h] != NoId)
    {
      const double area = Square(patch.perUnit) *
        patch.background.Area(patch.At(h), patch.At(h + 1), patch.At(h + 2));
      for (Id corner = h; corner < h + 3; ++corner)
      {
        sums[patch.corners[corner]] += Vec2(area / UnitTriangleArea, 1);
      }
    }
  }
  std::vector<double> loads(sums.size());
  std::transform(sums.begin(), sums.end(), loads.begin(),
    [](const Vec2& sum) { return sum[0] / std::max(1.0, sum[1]); });
  return loads;
}

constexpr double MinSlack = 0.17;

/// The relative error in area to put up with around an edge. Areas scatter more where the metric
/// varies, and to chase them there only stirs the mesh.
double SlackAt(const Patch& patch, Id h)
{
  const Tensor::Components& a = patch.At(h).metric.c;
  const Tensor::Components& b = patch.At(Next(h)).metric.c;
  return MinSlack + std::min(0.12, 2 * (a - b).norm() / (a + b).norm());
}

std::array<Id, 4> Quadrilateral(const Patch& patch, Id h)
{
  return { patch.corners[h], patch.corners[Next(h)], patch.corners[Previous(h)],
    patch.corners[Previous(patch.siblings[h])] };
}

/// The half-edge that goes on along the curve, or NoId at a vertex that cannot slide.
Id Following(const Patch& patch, Id h)
{
  if (patch.At(Next(h)).Is(vertex::Frozen))
  {
    return NoId;
  }
  for (h = Next(h); patch.IsInner(h);)
  {
    h = Next(patch.siblings[h]);
  }
  return patch.Has(h, link::Locked) ? NoId : h;
}

/// Gives each run of edges along a curve the number that its length asks for.
Id BalanceCurves(Patch& patch, Splitter& splitter, Collapser& collapser)
{
  constexpr Id LongestRun = 7;
  std::vector<Id> starts;
  patch.ForEachDueEdge(vertex::SizeDue,
    [&](Id h)
    {
      if (!patch.IsInner(h))
      {
        starts.push_back(h);
      }
    });
  // A change needs smoothing before the run can be judged again.
  std::vector<bool> isSpent(patch.vertices.size(), false);
  const auto isFresh = [&](Id h)
  { return patch.corners[h] < Count(isSpent) && !isSpent[patch.corners[h]]; };
  std::vector<Id> run;
  Id done = 0;
  for (const Id start : starts)
  {
    if (patch.corners[start] == NoId || patch.IsInner(start) || patch.Has(start, link::Locked))
    {
      continue;
    }
    run.clear();
    double length = 0;
    Id h = start;
    for (; h != NoId && Count(run) < LongestRun && isFresh(h) && (h != start || run.empty());
         h = Following(patch, h))
    {
      run.push_back(h);
      length += patch.Length(h);
    }
    const bool isWhole = !run.empty() && patch.At(start).Is(vertex::Pinned) &&
      patch.At(Next(run.back())).Is(vertex::Pinned);
    const double excess = length - Count(run);
    if (std::abs(excess) < (isWhole ? 0.55 : 0.75))
    {
      continue;
    }
    for (const Id member : run)
    {
      patch.ForEachCopy(patch.corners[member], [&](Id copy) { isSpent[copy] = true; });
    }
    const Id middle = run[run.size() / 2];
    done += (excess > 0 ? splitter.Split(middle) : collapser.Collapse(middle, false)) ? 1 : 0;
  }
  return done;
}

} // namespace

Id BalanceDensity(Patch& patch, double longestAllowed)
{
  Splitter splitter(patch);
  Collapser collapser(patch, longestAllowed);
  Id done = BalanceCurves(patch, splitter, collapser);
  std::vector<double> loads = Loads(patch);
  const auto loadOf = [&](Id h)
  {
    const std::array<Id, 4> around = Quadrilateral(patch, h);
    return (loads[around[0]] + loads[around[1]] + loads[around[2]] + loads[around[3]]) / 4;
  };
  std::vector<std::pair<float, Id>> candidates;
  for (Id h = 0; h < Count(patch.corners); ++h)
  {
    if (patch.corners[h] == NoId || !patch.IsInner(h) || h > patch.siblings[h] ||
      !patch.IsDue(h, vertex::SizeDue))
    {
      continue;
    }
    const double load = loadOf(h);
    if (load > 1 + MinSlack || load < 1 / (1 + MinSlack))
    {
      // The longest edges of large triangles and the shortest of small ones come first.
      const double urgency = load * Square(patch.Length(h));
      candidates.emplace_back(static_cast<float>(load > 1 ? 1 / urgency : urgency), h);
    }
  }
  std::sort(candidates.begin(), candidates.end());

  for (const auto& [urgency, h] : candidates)
  {
    if (patch.corners[h] == NoId || !patch.IsInner(h))
    {
      continue;
    }
    const std::array<Id, 4> around = Quadrilateral(patch, h);
    const double load = loadOf(h);
    const double length = patch.Length(h);
    const double slack = SlackAt(patch, h);
    const bool splits = load > 1 + slack && length > 1 && splitter.Split(h);
    if (splits || (load < 1 / (1 + slack) && length < 1 && collapser.Collapse(h, true)))
    {
      // Once smoothed, the change is felt by the vertices around.
      const double factor = splits ? 0.8 : 1.25;
      for (const Id v : around)
      {
        loads[v] *= factor;
      }
      loads.resize(patch.vertices.size(), load * factor);
      ++done;
    }
  }
  return done;
}

} // namespace surfadapt
