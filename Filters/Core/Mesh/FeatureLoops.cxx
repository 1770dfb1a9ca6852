#include "Core/Mesh/FeatureLoops.h"

namespace surfadapt
{

FeatureLoops::FeatureLoops(const SurfaceMesh& mesh, const Execution& execution)
{
  std::vector<bool> mapped(mesh.corners.size(), false);
  for (const Id first :
    execution.Select(Count(mesh.corners), [&](Id h) { return mesh.Has(h, edge::Curve); }))
  {
    if (mapped[first])
    {
      continue;
    }
    Loop loop{ Count(edges), 0, 0.0 };
    for (Id h = first; !mapped[h]; h = mesh.sectors.firstCorner[mesh.sectors.ofCorner[Next(h)]])
    {
      mapped[h] = true;
      edgeOfHalfEdge.emplace_back(h, Count(edges));
      edges.push_back({ h, Count(loops), loop.length, mesh.EdgeVector(h).norm() });
      loop.length += edges.back().length;
    }
    loop.end = Count(edges);
    loops.push_back(loop);
  }
  std::sort(edgeOfHalfEdge.begin(), edgeOfHalfEdge.end());
}

Id FeatureLoops::EdgeOf(Id halfEdge) const
{
  return std::lower_bound(edgeOfHalfEdge.begin(), edgeOfHalfEdge.end(), std::pair(halfEdge, 0))
    ->second;
}

Id FeatureLoops::NextEdge(Id loopEdge) const
{
  const Loop& loop = loops[edges[loopEdge].loop];
  return loopEdge + 1 == loop.end ? loop.begin : loopEdge + 1;
}

Id FeatureLoops::PreviousEdge(Id loopEdge) const
{
  const Loop& loop = loops[edges[loopEdge].loop];
  return (loopEdge == loop.begin ? loop.end : loopEdge) - 1;
}

double FeatureLoops::Distance(const LoopPoint& from, const LoopPoint& to) const
{
  if (edges[from.loopEdge].loop != edges[to.loopEdge].loop)
  {
    return std::numeric_limits<double>::infinity();
  }
  const double ahead = Coordinate(to) - Coordinate(from);
  return ahead >= 0 ? ahead : ahead + loops[edges[from.loopEdge].loop].length;
}

LoopPoint FeatureLoops::Advance(const LoopPoint& from, double distance) const
{
  const Loop& loop = loops[edges[from.loopEdge].loop];
  double coordinate = Coordinate(from) + distance;
  coordinate -= coordinate >= loop.length ? loop.length : 0;
  const auto beyond = std::upper_bound(edges.begin() + loop.begin + 1, edges.begin() + loop.end,
    coordinate, [](double c, const Edge& loopEdge) { return c < loopEdge.start; });
  const Id loopEdge = static_cast<Id>(beyond - edges.begin()) - 1;
  return { loopEdge,
    std::clamp((coordinate - edges[loopEdge].start) / edges[loopEdge].length, 0.0, 1.0) };
}

} // namespace surfadapt
