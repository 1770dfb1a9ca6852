#include "Core/Metric/Gradation.h"

#include "Core/Metric/TensorFunctions.h"

namespace surfadapt
{
namespace
{

/// Grows with every eigenvalue, the small ones too: the sum of their products in pairs.
double Density(const Tensor& metric)
{
  const Tensor::Components& c = metric.c;
  return c[0] * c[1] + c[1] * c[2] + c[0] * c[2] - c.tail<3>().squaredNorm();
}

} // namespace

Grader::Grader(const SurfaceMesh& surface, const std::vector<Vec3>& planes, double ratio,
  const Execution& threads)
  : mesh(surface)
  , normals(planes)
  , slope(std::log(ratio))
  , execution(threads)
  , starts(surface.points.size() + 1, 0)
  , states(surface.points.size())
  , isListed(surface.points.size(), false)
{
  const auto walk = [&](Id p, auto&& visit)
  { mesh.fans.ForEachAtPoint(p, [&](Id fan) { mesh.ForEachNeighbour(mesh.fans, fan, visit); }); };
  execution.ForEach(Count(states), [&](Id p) { walk(p, [&](Id) { ++starts[p + 1]; }); });
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  neighbours.resize(starts.back());
  execution.ForEach(Count(states),
    [&](Id p)
    {
      Id next = starts[p];
      walk(p, [&](Id corner) { neighbours[next++] = mesh.corners[corner]; });
    });
}

template <typename Visit>
void Grader::ForEachNeighbour(Id p, Visit&& visit) const
{
  std::for_each(neighbours.begin() + starts[p], neighbours.begin() + starts[p + 1], visit);
}

bool Grader::IsTooCoarse(Id to, const Tensor& metric, Id from, const Tensor& source) const
{
  const double length = std::sqrt(source.SquaredLength(mesh.points[to] - mesh.points[from]));
  const double allowed = 1 + (isBounded[to] ? MinGain / (1 + 20 * slope * length) : 1e-6) +
    (slope + 0.02 * std::max(slope, 0.25)) * length;
  // The slack makes every change a finite step, so the spreading ends. The last term outweighs
  // rounding in an extremely stretched metric.
  const Tensor margin = metric + source * (-1 / Square(allowed)) +
    Tensor::Isotropic(1e-13 * (metric.Trace() + source.Trace()));
  return normals[to].isZero(0) ? !IsPositiveDefinite(margin)
                               : !IsPositiveAcross(margin, normals[to]);
}

Tensor Grader::Bounded(Id to, const Tensor& metric, Id from, const Tensor& source) const
{
  const double growth =
    slope * std::sqrt(source.SquaredLength(mesh.points[to] - mesh.points[from]));
  const Tensor bound = source * (1 / Square(1 + growth));
  if (metric.IsIsotropic() && bound.IsIsotropic())
  {
    return Intersect(metric, bound);
  }
  // An intersection can be finer than either, and around a loop that would never end.
  const Tensor both =
    normals[to].isZero(0) ? Intersect(metric, bound) : IntersectAcross(metric, bound, normals[to]);
  return both.Trace() <= finest ? both : ClampEigenvalues(both, 0, finest);
}

/// Returns the points that spread in this round, other processes' too.
std::vector<Id> Grader::StartSpreading(
  const std::vector<Id>& pending, const std::vector<Tensor>& metrics)
{
  std::vector<Id> spreading = execution.SelectFrom(pending,
    [&](Id p)
    {
      bool waits = false;
      ForEachNeighbour(p,
        [&](Id q)
        {
          waits = waits ||
            (states[q] == State::Pending &&
              Density(metrics[q]) > (1 + 1e-6) * Density(metrics[p]) &&
              IsTooCoarse(p, metrics[p], q, metrics[q]));
        });
      return !waits;
    });
  for (const Id p : spreading)
  {
    states[p] = State::Spreading;
  }
  const std::vector<Id> foreign = mesh.sharing.Publish(spreading, states);
  spreading.insert(spreading.end(), foreign.begin(), foreign.end());
  return spreading;
}

std::vector<Id> Grader::OwnNeighbours(const std::vector<Id>& points)
{
  std::vector<Id> found;
  for (const Id p : points)
  {
    ForEachNeighbour(p,
      [&](Id q)
      {
        if (!isListed[q] && mesh.sharing.OwnsPoint(q))
        {
          isListed[q] = true;
          found.push_back(q);
        }
      });
  }
  for (const Id q : found)
  {
    isListed[q] = false;
  }
  return found;
}

Tensor Grader::Receive(Id p, const std::vector<Tensor>& metrics, std::vector<Id>& sources) const
{
  sources.clear();
  ForEachNeighbour(p,
    [&](Id q)
    {
      if (states[q] == State::Spreading && IsTooCoarse(p, metrics[p], q, metrics[q]))
      {
        sources.push_back(q);
      }
    });
  // Intersection is not associative.
  std::sort(sources.begin(), sources.end(),
    [&](Id a, Id b) { return ComesBefore(mesh.points[a], mesh.points[b]); });
  Tensor metric = metrics[p];
  for (const Id q : sources)
  {
    if (q == sources[0] || IsTooCoarse(p, metric, q, metrics[q]))
    {
      metric = Bounded(p, metric, q, metrics[q]);
    }
  }
  return metric;
}

void Grader::Grade(std::vector<Tensor>& metrics)
{
  const Sharing& sharing = mesh.sharing;
  finest = sharing.communicator->Max(execution.Max(
    Count(metrics), [&](Id p) { return sharing.OwnsPoint(p) ? metrics[p].Trace() : 0; }));
  isBounded.assign(metrics.size(), false);
  std::fill(states.begin(), states.end(), State::Settled);
  std::vector<Id> pending = execution.Select(Count(metrics),
    [&](Id p)
    {
      bool bounds = false;
      ForEachNeighbour(
        p, [&](Id q) { bounds = bounds || IsTooCoarse(q, metrics[q], p, metrics[p]); });
      return bounds && sharing.OwnsPoint(p);
    });
  std::vector<Id> changed = pending;
  std::vector<Tensor> received;
  while (sharing.communicator->Any(!pending.empty()))
  {
    execution.Report(0);
    for (const std::vector<Id>& points : { changed, sharing.Publish(changed, metrics) })
    {
      std::for_each(points.begin(), points.end(), [&](Id p) { states[p] = State::Pending; });
    }
    const std::vector<Id> spreading = StartSpreading(pending, metrics);
    const std::vector<Id> targets = OwnNeighbours(spreading);
    received.resize(targets.size());
    execution.ForBlocks(Count(targets),
      [&](Id begin, Id end)
      {
        std::vector<Id> sources;
        for (Id i = begin; i < end; ++i)
        {
          received[i] = Receive(targets[i], metrics, sources);
        }
      });
    std::for_each(spreading.begin(), spreading.end(), [&](Id p) { states[p] = State::Settled; });
    // A point that still waits does so for a neighbour, and is a target again when that spreads.
    pending.clear();
    changed.clear();
    for (Id i = 0; i < Count(targets); ++i)
    {
      const bool isFiner = received[i].Trace() > (1 + 1e-12) * metrics[targets[i]].Trace();
      if (isFiner)
      {
        metrics[targets[i]] = received[i];
        isBounded[targets[i]] = true;
        changed.push_back(targets[i]);
      }
      if (isFiner || states[targets[i]] == State::Pending)
      {
        pending.push_back(targets[i]);
      }
    }
  }
}

} // namespace surfadapt
