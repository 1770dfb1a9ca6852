#include "Core/Remesh/Schedule/DensityBalance.h"

#include "Core/Remesh/Operators/Collapse.h"
#include "Core/Remesh/Operators/Split.h"

#include <array>

namespace surfadapt
{
namespace
{

/// For each vertex, the mean area of its triangles, as a multiple of the ideal one.
IndexedVector<VertexId, double> AreaRatios(const Workspace& work)
{
  const Submesh& mesh = work.mesh;
  IndexedVector<VertexId, Vec2> sums(mesh.vertices.size(), Vec2::Zero());
  for (const TriangleId t : mesh.Triangles())
  {
    if (mesh.IsRemoved(t))
    {
      continue;
    }
    const HalfEdgeId first = HalfEdgeOf(t, 0);
    const double area = Square(work.perUnit) *
      MetricMeasure::Area(mesh.From(first), mesh.To(first), mesh.Apex(first));
    for (const HalfEdgeId h : HalfEdgesOf(t))
    {
      sums[mesh.FromId(h)] += Vec2(area / UnitTriangleArea, 1);
    }
  }
  IndexedVector<VertexId, double> ratios(sums.size());
  std::transform(sums.begin(), sums.end(), ratios.begin(),
    [](const Vec2& sum) { return sum[0] / std::max(1.0, sum[1]); });
  return ratios;
}

/// The relative error in area to put up with around an edge. Areas scatter more where the metric
/// varies, and to chase them there only stirs the mesh.
double SlackAt(const Submesh& mesh, HalfEdgeId h)
{
  const Tensor::Components& a = mesh.From(h).metric.c;
  const Tensor::Components& b = mesh.To(h).metric.c;
  return 0.17 + std::min(0.12, 2 * (a - b).norm() / (a + b).norm());
}

std::array<VertexId, 4> Quadrilateral(const Submesh& mesh, HalfEdgeId h)
{
  return { mesh.FromId(h), mesh.ToId(h), mesh.ApexId(h), mesh.ApexId(mesh.siblings[h]) };
}

} // namespace

Id BalanceDensity(Workspace& work, double maxLength)
{
  const Submesh& mesh = work.mesh;
  IndexedVector<VertexId, double> ratios = AreaRatios(work);
  const auto ratioAround = [&](HalfEdgeId h)
  {
    const auto [a, b, c, d] = Quadrilateral(mesh, h);
    return (ratios[a] + ratios[b] + ratios[c] + ratios[d]) / 4;
  };
  std::vector<std::pair<float, HalfEdgeId>> candidates;
  mesh.ForEachDirtyEdge(dirty::Size,
    [&](HalfEdgeId h)
    {
      const double ratio = mesh.IsInner(h) ? ratioAround(h) : 1;
      if (ratio > 1 + 0.17 || ratio < 1 / (1 + 0.17))
      {
        // The longest edges of large triangles and the shortest of small ones come first.
        const double urgency = ratio * Square(work.Length(h));
        candidates.emplace_back(static_cast<float>(ratio > 1 ? 1 / urgency : urgency), h);
      }
    });
  std::sort(candidates.begin(), candidates.end());

  Splitter splitter(work);
  Collapser collapser(work, maxLength);
  Id done = 0;
  for (const auto& [urgency, h] : candidates)
  {
    if (mesh.IsRemoved(h) || !mesh.IsInner(h))
    {
      continue;
    }
    const std::array<VertexId, 4> around = Quadrilateral(mesh, h);
    const double ratio = ratioAround(h);
    const double length = work.Length(h);
    const double bound = 1 + SlackAt(mesh, h);
    // Once smoothed, the change is felt by the four vertices around: they share with a fifth.
    double factor = 1;
    if (ratio > bound && length > 1 && splitter.Split(h))
    {
      factor = 4.0 / 5;
    }
    else if (ratio < 1 / bound && length < 1 && collapser.Collapse(h, true))
    {
      factor = 5.0 / 4;
    }
    else
    {
      continue;
    }
    for (const VertexId v : around)
    {
      ratios[v] *= factor;
    }
    ratios.resize(mesh.vertices.size(), ratio * factor);
    ++done;
  }
  return done;
}

} // namespace surfadapt
