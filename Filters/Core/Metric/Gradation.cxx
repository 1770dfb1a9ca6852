#include "Core/Metric/Gradation.h"

#include "Core/Metric/TensorFunctions.h"

#include <numeric>
#include <queue>

namespace surfadapt
{
namespace
{

/// Blocks of points spread their sizes side by side, the finest first as in Dijkstra's algorithm.
/// Each sees the other blocks as they were when the round began.
class Grader
{
public:
  Grader(const SurfaceMesh& surface, double ratio, std::vector<Tensor>& tensors)
    : mesh(surface)
    , slope(std::log(ratio))
    , metrics(tensors)
    , published(tensors)
    , blocks((Count(tensors) + BlockSize - 1) / BlockSize)
  {
    for (Id p = 0; p < Count(tensors); ++p)
    {
      blocks[p / BlockSize].pending.push_back(p);
    }
  }

  void Run(const Execution& execution)
  {
    std::vector<Id> active(blocks.size());
    std::iota(active.begin(), active.end(), 0);
    while (!active.empty())
    {
      execution.Report(0);
      execution.RunTasks(Count(active), [&](Id i) { Spread(active[i]); });
      for (const Id block : active)
      {
        Publish(blocks[block]);
      }
      active =
        execution.Select(Count(blocks), [&](Id block) { return !blocks[block].pending.empty(); });
    }
  }

private:
  static constexpr Id BlockSize = 16384;

  struct Block
  {
    /// Points with a neighbour whose published metric is new.
    std::vector<Id> pending;
    std::vector<Id> changed;
    /// Neighbours of the changed points in other blocks.
    std::vector<Id> foreign;
  };

  template <typename Visit>
  void ForEachNeighbour(Id p, Visit&& visit) const
  {
    Id fan = p;
    do
    {
      mesh.ForEachNeighbour(mesh.fans, fan, [&](Id corner) { visit(mesh.corners[corner]); });
      fan = mesh.fans.nextAtPoint[fan];
    } while (fan != p);
  }

  /// Bounds the metric at `to` by the one at `from`. Returns whether it changed.
  bool Bound(Id to, Id from, const Tensor& source)
  {
    const double growth =
      slope * std::sqrt(source.SquaredLength(mesh.points[to] - mesh.points[from]));
    // The slack makes every change a finite step, so the spreading ends.
    const double allowed = 1.02 * growth + 1e-6;
    if (IsPositiveDefinite(metrics[to] + source * (-1 / Square(1 + allowed))))
    {
      return false;
    }
    const Tensor bounded = Intersect(metrics[to], source * (1 / Square(1 + growth)));
    // In an extremely stretched metric, rounding alone can fail the test above.
    if (!(bounded.Trace() > (1 + 1e-14) * metrics[to].Trace()))
    {
      return false;
    }
    metrics[to] = bounded;
    return true;
  }

  void Spread(Id index)
  {
    Block& block = blocks[index];
    std::priority_queue<std::pair<double, Id>> queue;
    SortUnique(block.pending);
    for (const Id p : block.pending)
    {
      bool changed = false;
      ForEachNeighbour(p, [&](Id q) { changed = Bound(p, q, published[q]) || changed; });
      if (changed)
      {
        queue.emplace(metrics[p].Trace(), p);
      }
    }
    block.pending.clear();
    while (!queue.empty())
    {
      const double trace = queue.top().first;
      const Id p = queue.top().second;
      queue.pop();
      if (trace < metrics[p].Trace())
      {
        continue;
      }
      block.changed.push_back(p);
      ForEachNeighbour(p,
        [&](Id q)
        {
          if (q / BlockSize != index)
          {
            block.foreign.push_back(q);
          }
          else if (Bound(q, p, metrics[p]))
          {
            queue.emplace(metrics[q].Trace(), q);
          }
        });
    }
  }

  void Publish(Block& block)
  {
    for (const Id p : block.changed)
    {
      published[p] = metrics[p];
    }
    for (const Id q : block.foreign)
    {
      blocks[q / BlockSize].pending.push_back(q);
    }
    block.changed.clear();
    block.foreign.clear();
  }

  const SurfaceMesh& mesh;
  double slope;
  std::vector<Tensor>& metrics;
  std::vector<Tensor> published;
  std::vector<Block> blocks;
};

} // namespace

void Grade(
  const SurfaceMesh& mesh, double ratio, std::vector<Tensor>& metrics, const Execution& execution)
{
  Grader(mesh, ratio, metrics).Run(execution);
}

} // namespace surfadapt
