#include "Core/Remesh/Schedule/LocalRefinement.h"

#include "Core/Base/Groups.h"
#include "Core/Remesh/Context/SizeGrading.h"
#include "Core/Remesh/Schedule/FieldTriangle.h"

#include <queue>

namespace surfadapt
{
namespace
{

using SizeFactors = IndexedVector<VertexId, double>;

SizeFactors SpreadRequests(const WorkMesh& mesh, const std::vector<SizeRequest>& requests)
{
  SizeFactors factors(mesh.vertices.size(), 1.0);
  using Step = std::pair<double, VertexId>;
  std::priority_queue<Step, std::vector<Step>, std::greater<>> finestFirst;
  const auto offer = [&](double factor, VertexId v)
  {
    if (factor < factors[v] && factor < mesh.vertices[v].SizeFactor())
    {
      factors[v] = factor;
      finestFirst.emplace(factor, v);
    }
  };
  for (const auto& [factor, v] : requests)
  {
    offer(factor, v);
  }
  const Groups leaving(Count(mesh.vertices), Count(mesh.origins),
    [&](Id h) { return mesh.FromId(HalfEdgeId(h)).Value(); });
  while (!finestFirst.empty())
  {
    const auto [factor, v] = finestFirst.top();
    finestFirst.pop();
    if (factor > factors[v])
    {
      continue;
    }
    offer(factor, mesh.vertices[v].nextCopy);
    for (const Id i : leaving[v.Value()])
    {
      for (const VertexId other : { mesh.ToId(HalfEdgeId(i)), mesh.ApexId(HalfEdgeId(i)) })
      {
        offer(GradedFactor(mesh.vertices[v], factor, mesh.vertices[other].position), other);
      }
    }
  }
  return factors;
}

/// About how many triangles the given ones become, if no new factor is under `floor`.
double EstimateCount(const WorkMesh& mesh, const std::vector<TriangleId>& triangles,
  const SizeFactors& factors, double floor)
{
  double count = 0;
  for (const TriangleId t : triangles)
  {
    // As fractions of the present sizes.
    std::array<double, 3> sizes{};
    for (const HalfEdgeId h : HalfEdgesOf(t))
    {
      sizes[SideOf(h)] =
        std::min(1.0, std::max(floor, factors[mesh.FromId(h)]) / mesh.From(h).SizeFactor());
    }
    std::sort(sizes.begin(), sizes.end());
    const HalfEdgeId first = HalfEdgeOf(t, 0);
    const double units =
      MetricMeasure::Area(mesh.From(first), mesh.To(first), mesh.Apex(first)) / UnitTriangleArea;
    // The mean of the inverse square of a linear size, which is logarithmic at one fine corner.
    const double byArea = units * (1 + std::log(sizes[1] / sizes[0])) / (sizes[1] * sizes[2]);
    // A sliver has no area to speak of, but is cut along its length.
    const double byLength =
      FieldTriangle(mesh, t).longestSide / mesh.From(first).SizeFactor() / sizes[1];
    count += std::max(byArea, byLength);
  }
  return count;
}

/// The smallest factor that the number of triangles allows.
double AffordableFloor(const WorkMesh& mesh, const std::vector<TriangleId>& triangles,
  const SizeFactors& factors, double maxAdded, const Communicator& communicator)
{
  const auto countAt = [&](double floor)
  { return communicator.Sum(EstimateCount(mesh, triangles, factors, floor)); };
  const double maxCount = countAt(1) + maxAdded;
  const double finest =
    -communicator.Max(factors.empty() ? -1 : -*std::min_element(factors.begin(), factors.end()));
  double floor = finest;
  while (floor < 1 && countAt(floor) > maxCount)
  {
    floor *= std::sqrt(2.0);
  }
  // Sizes within the range of a unit edge are not worth the work.
  return floor > std::max(finest, tuning::UnitShortest) ? 1 : floor;
}

} // namespace

std::vector<SizeRequest> RequestFiner(
  const WorkMesh& mesh, const std::vector<TriangleId>& triangles, const RemeshContext& context)
{
  std::vector<SizeRequest> requests;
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
      requests.push_back(
        { tuning::UnitShortest * std::min(1.0, longest) * mesh.From(h).SizeFactor(),
          mesh.FromId(h) });
    }
  }
  return requests;
}

bool ReduceSizes(WorkMesh& mesh, const std::vector<SizeRequest>& requests, double maxAdded,
  const Communicator& communicator)
{
  const SizeFactors factors = SpreadRequests(mesh, requests);
  const std::vector<TriangleId> concerned = SelectOf(mesh.Triangles(), Execution(),
    [&](TriangleId t)
    { return AnySide(t, [&](HalfEdgeId h) { return factors[mesh.FromId(h)] < 1; }); });
  const double floor = AffordableFloor(mesh, concerned, factors, maxAdded, communicator);
  const auto levelOf = [&](VertexId v) { return Vertex::LevelOf(std::max(floor, factors[v])); };
  const std::vector<TriangleId> changed = SelectOf(mesh.Triangles(), Execution(),
    [&](TriangleId t)
    {
      return AnySide(t,
        [&](HalfEdgeId h) {
          return factors[mesh.FromId(h)] < 1 && levelOf(mesh.FromId(h)) > mesh.From(h).refinement;
        });
    });

  for (const VertexId v : mesh.Vertices())
  {
    Vertex& vertex = mesh.vertices[v];
    vertex.dirt = {};
    vertex.SetRefinement(std::max(vertex.refinement, levelOf(v)));
  }
  for (const TriangleId t : changed)
  {
    for (const HalfEdgeId h : HalfEdgesOf(t))
    {
      mesh.vertices[mesh.FromId(h)].dirt = dirty::All;
    }
  }
  return communicator.Any(!changed.empty());
}

} // namespace surfadapt
