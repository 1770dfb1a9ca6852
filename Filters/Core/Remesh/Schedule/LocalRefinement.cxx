#include "Core/Remesh/Schedule/LocalRefinement.h"

#include "Core/Base/Groups.h"
#include "Core/Remesh/Tuning.h"

#include <queue>

namespace surfadapt
{
namespace
{

/// For the vertices that are to get smaller sizes, the factor on the metric's own.
IndexedVector<VertexId, double> WantedFactors(
  const WorkMesh& mesh, const std::vector<TriangleId>& triangles, const RemeshContext& context)
{
  IndexedVector<VertexId, double> factors(mesh.vertices.size(), 1.0);
  for (const TriangleId t : triangles)
  {
    // Features may keep a triangle far smaller than its size.
    double longest = 0;
    for (const HalfEdgeId h : HalfEdgesOf(t))
    {
      longest = std::max(longest, context.Length(mesh, h));
    }
    for (const HalfEdgeId h : HalfEdgesOf(t))
    {
      double& factor = factors[mesh.FromId(h)];
      factor =
        std::min(factor, tuning::UnitShortest * std::min(1.0, longest) * mesh.From(h).SizeFactor());
    }
  }
  return factors;
}

} // namespace

void RefineAround(
  WorkMesh& mesh, const std::vector<TriangleId>& triangles, const RemeshContext& context)
{
  const IndexedVector<VertexId, double> factors = WantedFactors(mesh, triangles, context);
  using Request = std::pair<double, VertexId>;
  std::priority_queue<Request, std::vector<Request>, std::greater<>> finestFirst;
  for (const VertexId v : mesh.Vertices())
  {
    mesh.vertices[v].dirt = {};
    if (factors[v] < 1)
    {
      finestFirst.emplace(factors[v], v);
    }
  }
  const Groups leaving(Count(mesh.vertices), Count(mesh.origins),
    [&](Id h) { return mesh.FromId(HalfEdgeId(h)).Value(); });
  while (!finestFirst.empty())
  {
    const auto [factor, v] = finestFirst.top();
    finestFirst.pop();
    Vertex& vertex = mesh.vertices[v];
    const std::uint8_t level = Vertex::LevelOf(factor);
    vertex.dirt = dirty::All;
    if (level <= vertex.refinement)
    {
      continue;
    }
    vertex.SetRefinement(level);
    finestFirst.emplace(factor, vertex.nextCopy);
    for (const Id i : leaving[v.Value()])
    {
      for (const VertexId other : { mesh.ToId(HalfEdgeId(i)), mesh.ApexId(HalfEdgeId(i)) })
      {
        const double length = vertex.SizeFactor() *
          std::sqrt(vertex.metric.SquaredLength(mesh.vertices[other].position - vertex.position));
        finestFirst.emplace(std::min(1.0, factor + tuning::RefinementSlope * length), other);
      }
    }
  }
}

} // namespace surfadapt
